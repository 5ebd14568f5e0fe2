// Matches a pattern's `before` at a deprecated name, and judges whether the captured code may move.
import type * as t from '@babel/types';
import { someNode, stringValue, unwrap } from '../../syntax/script/nodes.js';
import { bindingAt, parentOf, pathOf } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { commute, purityOf } from '../../syntax/script/values.js';
import { isPlaceholder, type Pattern } from './pattern.js';

export interface Match {
  pattern: Pattern;
  node: t.Node;
  captures: Map<string, t.Node[]>;
}

/** `name` is the deprecated name as the code has it, which may be an alias or `ns.old`. */
export function matchAt(script: Script, name: t.Node, pattern: Pattern): Match | undefined {
  const captures = new Map<string, t.Node[]>();

  function matchesAll(wanted: (t.Node | null)[], found: (t.Node | null)[]): boolean {
    const last = wanted.at(-1);
    const rest = last?.type === 'SpreadElement' && isPlaceholder(last.argument) && last.argument;
    const count = wanted.length - (rest ? 1 : 0);
    if (!found.every((each) => each !== null) || (!rest && found.length > count)) return false;
    if (rest) captures.set(rest.name, found.slice(count));
    return wanted.slice(0, count).every((each, index) => each && matches(each, found[index]));
  }

  function matches(wanted: t.Node, found: t.Node | undefined): boolean {
    if (!found || found.type === 'SpreadElement' || found.type === 'Super') return false;
    if (wanted === pattern.anchor) return found === name;
    if (isPlaceholder(wanted)) return Boolean(captures.set(wanted.name, [found]));
    switch (wanted.type) {
      case 'CallExpression':
      case 'NewExpression':
        // Type arguments have no place in the result.
        return (
          found.type === wanted.type &&
          !(found.typeParameters ?? found.typeArguments) &&
          matches(wanted.callee, found.callee) &&
          matchesAll(wanted.arguments, found.arguments)
        );
      case 'MemberExpression':
        return (
          found.type === wanted.type &&
          found.computed === wanted.computed &&
          matches(wanted.object, found.object) &&
          matches(wanted.property, found.property)
        );
      case 'ArrayExpression':
        return found.type === wanted.type && matchesAll(wanted.elements, found.elements);
      default:
        return found.type === wanted.type && valueOf(found) === valueOf(wanted);
    }
  }

  let node: t.Node | undefined = name;
  for (let part = pattern.anchor; node && part !== pattern.before.root;) {
    part = parentOf(pattern.before.script, part) ?? pattern.before.root;
    node = parentOf(script, node);
  }
  return node && isRead(script, node) && matches(pattern.before.root, node)
    ? { pattern, node, captures }
    : undefined;
}

const valueOf = (node: t.Node): unknown =>
  'value' in node ? node.value : 'name' in node && node.name;

/** A pattern stands for a value, so it fits no type, no export and nothing that is assigned to. */
function isRead(script: Script, node: t.Node): boolean {
  const { parent, key, parentPath } = pathOf(script, node);
  if (/^(Call|New)Expression$/.test(node.type)) return true;
  if (/^(TS(?!.*Expression$)|JSX(?!Expression)|Import|ExportSpecifier)/.test(parent.type))
    return false;
  const isTarget =
    (key === 'left' && /^(Assignment|For)/.test(parent.type)) ||
    /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type) ||
    parentPath?.parent.type === 'ObjectPattern' ||
    (parent.type === 'UnaryExpression' && parent.operator === 'delete');
  // A method that is called needs its object.
  return !isTarget && !(key === 'callee' && node.type === 'MemberExpression');
}

/** Whether it is the very same value whenever and however often it is evaluated. `{}` is not. */
function isFixed(script: Script, wrapped: t.Node, isConstant: (node: t.Node) => boolean): boolean {
  const node = unwrap(wrapped);
  if (/^(String|Numeric|Boolean|Null|BigInt)Literal$|^ThisExpression$/.test(node.type)) return true;
  if (stringValue(node) !== undefined) return true;
  if (node.type === 'UnaryExpression') return node.argument.type === 'NumericLiteral';
  if (node.type !== 'Identifier') return isConstant(node);
  const binding = bindingAt(script, node, node.name);
  if (!binding) return /^(undefined|NaN|Infinity)$/.test(node.name);
  // An import may be a `let` of its module, and a `var` may get its value later.
  if (binding.kind === 'module') return isConstant(node);
  return binding.constant && binding.kind !== 'var';
}

/** Whether the result evaluates the captured code at another time in a way that could show. */
export function changesEvaluation(
  script: Script,
  { pattern: { slots }, captures }: Match,
  isConstant: (node: t.Node) => boolean,
): boolean {
  const eager = slots.flatMap(({ name, isDeferred }) =>
    isDeferred ? [] : (captures.get(name) ?? []),
  );
  const isReordered = eager.some((node, index) =>
    eager
      .slice(index + 1)
      .filter((later) => spanOf(later).start < spanOf(node).start)
      .some((later) => !commute(purityOf(script, node), purityOf(script, later))),
  );
  return (
    isReordered ||
    [...captures].some(([name, nodes]) => {
      const places = slots.filter((slot) => slot.name === name);
      if (places.length === 0) return nodes.some((node) => purityOf(script, node) === 'effect');
      const isMoved = places.length > 1 || places.some(({ isDeferred }) => isDeferred);
      return isMoved && !nodes.every((node) => isFixed(script, node, isConstant));
    })
  );
}

/** Whether a name would come to mean something else, in the captured code or in the pattern's. */
export function capturesName(script: Script, { pattern, node, captures }: Match): boolean {
  const hidesCode = pattern.slots.some(({ name, hidden }) =>
    captures
      .get(name)
      ?.some((code) =>
        someNode(code, (each) => each.type === 'Identifier' && hidden.includes(each.name)),
      ),
  );
  return (
    hidesCode ||
    pattern.free.some(({ name }) => !pattern.imports.has(name) && bindingAt(script, node, name))
  );
}
