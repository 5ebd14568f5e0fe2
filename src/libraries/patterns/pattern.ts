// One before-and-after pattern. Both sides are parsed, and neither is ever run.
import type * as t from '@babel/types';
import { UsageError } from '../../core/usage-error.js';
import { ParseError } from '../../syntax/parse-error.js';
import { isFunction, walk } from '../../syntax/script/nodes.js';
import { bindingAt, pathOf } from '../../syntax/script/query.js';
import { Script } from '../../syntax/script/script.js';

export interface Side {
  script: Script;
  root: t.Node;
}

/** A place in `after` that holds a placeholder. */
export interface Slot {
  name: string;
  /** The name, or the whole of `...$name`. */
  node: t.Node;
  /** It may run later, many times or never. */
  isDeferred: boolean;
  /** The parameters of the pattern's own functions around it. */
  hidden: string[];
}

export interface Pattern {
  /** The deprecated name, and where `before` has it. */
  name: string;
  anchor: t.Node;
  before: Side;
  after: Side;
  slots: Slot[];
  /** The names in `after` that are imports or globals. */
  free: t.Identifier[];
  /** The modules that export each name, the preferred one first. */
  imports: Map<string, string[]>;
}

export const isPlaceholder = (node: t.Node): node is t.Identifier & { name: `$${string}` } =>
  node.type === 'Identifier' && /^\$\w+$/.test(node.name);

const MATCHABLE =
  /^(Identifier|SpreadElement|(Call|New|Member|Array)Expression|(String|Numeric|Boolean|Null)Literal)$/;
const BOUND_TO_PLACE = /^(Function|Class|This|Await|Yield)Expression$|^ObjectMethod$/;

function parseSide(key: string, text: string): Side {
  try {
    const script = new Script('pattern.js', `(${text}\n)`);
    const [statement, ...others] = script.ast.program.body;
    const root = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (root?.extra?.parenStart === 0 && others.length === 0) return { script, root };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new UsageError(`"${key}" is not a JavaScript expression: ${error.message}`);
  }
  throw new UsageError(`"${key}" must be one JavaScript expression`);
}

function namesIn({ script, root }: Side): t.Identifier[] {
  const names = new Map<unknown, t.Identifier>();
  walk(root, (node) => {
    if (node.type !== 'Identifier') return;
    const isReference: boolean = pathOf(script, node).isReferencedIdentifier();
    if (isReference) names.set(node.start, node);
  });
  return [...names.values()];
}

function anchorOf(root: t.Node): t.Identifier {
  const callee =
    root.type === 'CallExpression' || root.type === 'NewExpression' ? root.callee : root;
  const name = callee.type === 'MemberExpression' && !callee.computed ? callee.property : callee;
  if (name.type === 'Identifier' && !name.name.startsWith('$')) return name;
  throw new UsageError('"before" must end in the deprecated name, as old($x) and $x.old() do');
}

/** Whether each placeholder of `before` is a rest. */
function placeholdersOf(before: Side, anchor: t.Node): Map<string, boolean> {
  const found = new Map<string, boolean>();
  walk(before.root, (node, parent) => {
    const source = before.script.source(node);
    if (!MATCHABLE.test(node.type)) throw new UsageError(`"before" cannot hold ${source}`);
    if (node.type !== 'SpreadElement') return;
    const list =
      parent &&
      ('arguments' in parent ? parent.arguments : 'elements' in parent && parent.elements);
    if (!list || list.at(-1) !== node || !isPlaceholder(node.argument))
      throw new UsageError(`${source} must be a placeholder at the end of its list`);
  });
  for (const node of namesIn(before)) {
    const { name } = node;
    if (node === anchor || name === 'undefined') continue;
    const isRest = pathOf(before.script, node).parent.type === 'SpreadElement';
    if (!isPlaceholder(node)) throw new UsageError(`"before" names ${name}. Write $${name} there`);
    if (found.has(name)) throw new UsageError(`"before" holds ${name} twice`);
    found.set(name, isRest);
  }
  return found;
}

function slotOf({ script }: Side, node: t.Identifier, isRest: boolean | undefined): Slot {
  const { name } = node;
  const path = pathOf(script, node);
  if (isRest === undefined) throw new UsageError(`"after" holds ${name}, and "before" does not`);
  const isListed =
    path.parent.type === 'SpreadElement' && path.parentPath?.listKey !== 'properties';
  if (isRest && !isListed)
    throw new UsageError(`write ...${name} among arguments or in an array in "after"`);
  const around = path.getAncestry();
  return {
    name,
    node: isRest ? path.parent : node,
    isDeferred: around.some(
      ({ parent, key }) =>
        isFunction(parent) ||
        (parent.type === 'LogicalExpression' && key === 'right') ||
        (parent.type === 'ConditionalExpression' && key !== 'test') ||
        (parent.type.startsWith('Optional') && key !== 'object' && key !== 'callee'),
    ),
    hidden: Object.keys(path.scope.getAllBindings()),
  };
}

export function parsePattern(
  beforeText: string,
  afterText: string,
  imports: Map<string, string[]>,
): Pattern {
  const [before, after] = [parseSide('before', beforeText), parseSide('after', afterText)];
  const anchor = anchorOf(before.root);
  const placeholders = placeholdersOf(before, anchor);
  walk(after.root, (node) => {
    if (BOUND_TO_PLACE.test(node.type) || /^(Assignment|Update)Expression$/.test(node.type))
      throw new UsageError(`"after" cannot hold ${after.script.source(node)}`);
  });
  const names = namesIn(after).filter((node) => !bindingAt(after.script, node, node.name));
  const slots = names
    .filter(isPlaceholder)
    .map((node) => slotOf(after, node, placeholders.get(node.name)));
  const free = names.filter((node) => !isPlaceholder(node));
  const unknown = free.find(({ name }) => !imports.has(name) && !(name in globalThis));
  if (unknown) throw new UsageError(`"after" names ${unknown.name}, which "imports" does not list`);
  return { name: anchor.name, anchor, before, after, slots, free, imports };
}
