// Whether an old name is provably the new one: an alias, an empty subclass, or a function that
// only warns and forwards its arguments.
import type * as t from '@babel/types';
import { memoize, memoizeWeakly } from '../core/lazy.js';
import * as nodes from '../syntax/script/nodes.js';
import { bindingAt } from '../syntax/script/query.js';
import type { Script } from '../syntax/script/script.js';
import { moodleCalls } from './moodle.js';
import type { Definition, Symbols } from './symbols.js';

/** `subclass` holds for every use but `instanceof`. */
export type Proof = 'same' | 'subclass';

const MAX_STEPS = 20;

export function prove(symbols: Symbols, old: Definition, successor: Definition): Proof | undefined {
  const goals = [...standIns(symbols, successor)]
    .filter(({ isExact }) => isExact)
    .map(({ node }) => node);
  const reached = [...standIns(symbols, old)].find(({ node }) => goals.includes(node));
  return reached && (reached.isSubclass ? 'subclass' : 'same');
}

/** The name that a declaration only stands for. */
export function standsFor({ script, nodes: [node, ...others] }: Definition): string | undefined {
  if (!node || others.length > 0) return undefined;
  const value = valueOf(node);
  if (changesIn(script)(node)) return undefined;
  if (nodes.isFunction(value)) return forwardedTo(script, value);
  if (value.type === 'ClassDeclaration' || value.type === 'ClassExpression') {
    const isEmpty =
      value.body.body.length === 0 &&
      nodes.decoratorsOf(value).length === 0 &&
      !value.superTypeParameters;
    // Types do not show all that a class does.
    return isEmpty && value.superClass && !('declare' in value && value.declare)
      ? nodes.dottedName(value.superClass)
      : undefined;
  }
  const type =
    value.type === 'TSTypeAliasDeclaration'
      ? value.typeAnnotation
      : value.type === 'TSInterfaceDeclaration' &&
          value.body.body.length === 0 &&
          value.extends?.length === 1
        ? value.extends[0]
        : undefined;
  if (type)
    return /^[\w$.]+$/.test(script.source(type)) &&
      !('typeParameters' in value && value.typeParameters)
      ? script.source(type)
      : undefined;
  return nodes.dottedName(value);
}

/** Also the `New` in `type Old<T> = New<T>`. That proves nothing, since the defaults may differ. */
export function suggestedBy(definition: Definition): string | undefined {
  const {
    script,
    nodes: [node, ...others],
  } = definition;
  if (node?.type !== 'TSTypeAliasDeclaration' || !node.typeParameters || others.length > 0)
    return standsFor(definition);
  const type = node.typeAnnotation;
  if (type.type !== 'TSTypeReference') return undefined;
  const declared = node.typeParameters.params.map(({ name }) => name);
  const passed = type.typeParameters?.params.map((each) => script.source(each));
  return declared.join() === passed?.join() ? script.source(type.typeName) : undefined;
}

function valueOf(node: t.Node): t.Node {
  return node.type === 'VariableDeclarator' && node.init ? nodes.unwrap(node.init) : node;
}

const changesIn = memoizeWeakly((script: Script) =>
  memoize((node: t.Node) => isChangedLater(script, node)),
);

/** `Old.defaultProps = …` and the like make it more than a stand-in. */
function isChangedLater(script: Script, node: t.Node): boolean {
  const name = 'id' in node && node.id ? nodes.dottedName(node.id) : undefined;
  const isOwn = (target: t.Node | undefined): boolean =>
    target !== undefined && nodes.dottedName(target)?.split('.')[0] === name;
  return (
    name !== undefined &&
    nodes.someNode(script.ast.program, (each) =>
      each.type === 'AssignmentExpression'
        ? isOwn(each.left)
        : nodes.isCall(each) &&
          /^Object\.(assign|define)/.test(nodes.dottedName(each.callee) ?? '') &&
          isOwn(each.arguments[0]),
    )
  );
}

function* standIns(
  symbols: Symbols,
  start: Definition,
): Generator<{ node: t.Node | undefined; isExact: boolean; isSubclass: boolean }> {
  let [isExact, isSubclass] = [true, false];
  let current: Definition | undefined = start;
  for (let step = 0; current && step < MAX_STEPS; step++) {
    const [node]: t.Node[] = current.nodes;
    yield { node, isExact, isSubclass };
    const name = standsFor(current);
    const next: Definition | undefined =
      name === undefined ? undefined : symbols.local(current.script, name);
    const value = node && valueOf(node);
    if (nodes.isFunction(value) && !takesAll(value, next)) return;
    // A copy of a variable does not follow it when it changes.
    if (next && isReassigned(next)) return;
    isSubclass ||= value?.type.startsWith('Class') ?? false;
    isExact &&= !isSubclass && !nodes.isFunction(value);
    current = next;
  }
}

function isReassigned({ script, nodes: [node] }: Definition): boolean {
  const name = node?.type === 'VariableDeclarator' ? nodes.dottedName(node.id) : undefined;
  return (
    node !== undefined && name !== undefined && bindingAt(script, node, name)?.constant === false
  );
}

/** A caller's extra arguments must not start to arrive, nor a promise turn into a plain value. */
function takesAll(wrapper: t.Function, target: Definition | undefined): boolean {
  const last = target?.nodes.at(-1);
  const inner = last && valueOf(last);
  if (!nodes.isFunction(inner) || (wrapper.async && !inner.async)) return false;
  const isVariadic = ({ params, body }: t.Function): boolean =>
    params.at(-1)?.type === 'RestElement' ||
    nodes.someNode(body, (node) => nodes.dottedName(node) === 'arguments');
  const usesThis = nodes.someNode(inner.body, ({ type }) => type === 'ThisExpression');
  return (
    !usesThis &&
    (isVariadic(wrapper) || (!isVariadic(inner) && inner.params.length <= wrapper.params.length))
  );
}

function forwardedTo(script: Script, { body, params, generator }: t.Function): string | undefined {
  const statements = body.type === 'BlockStatement' ? body.body : [];
  const last = statements.at(-1);
  const call =
    body.type === 'BlockStatement'
      ? last?.type === 'ReturnStatement'
        ? last.argument
        : undefined
      : body;
  if (
    generator ||
    call?.type !== 'CallExpression' ||
    !statements.slice(0, -1).every((node) => onlyWarns(script, node))
  )
    return undefined;
  const spell = (node: t.Node): string | undefined =>
    node.type === 'RestElement' || node.type === 'SpreadElement'
      ? `...${nodes.dottedName(node.argument)}`
      : node.type === 'Identifier'
        ? node.name
        : undefined;
  const [declared, passed] = [params.map(spell), call.arguments.map(spell)];
  const name = nodes.dottedName(call.callee);
  const isSame =
    !declared.includes(undefined) &&
    (declared.join() === passed.join() ||
      (passed.join() === '...arguments' && body.type === 'BlockStatement'));
  const touchesParams = statements.some((root) =>
    nodes.someNode(
      root,
      (node) => node.type === 'AssignmentExpression' && declared.includes(spell(node.left)),
    ),
  );
  return name !== undefined && isSame && !touchesParams && !declared.includes(name)
    ? name
    : undefined;
}

/** A warning, perhaps under a guard that lets it show once. */
function onlyWarns(script: Script, statement: t.Node): boolean {
  const hasEffect = (root: t.Node): boolean =>
    nodes.someNode(
      root,
      (node) =>
        /^(New|Assignment|Update|Await)Expression$/.test(node.type) ||
        (nodes.isCall(node) && nodes.calleeName(node) !== 'has'),
    );
  if (statement.type === 'BlockStatement')
    return statement.body.every((each) => onlyWarns(script, each));
  if (statement.type === 'IfStatement')
    return (
      !statement.alternate && !hasEffect(statement.test) && onlyWarns(script, statement.consequent)
    );
  if (statement.type !== 'ExpressionStatement') return false;
  const { expression } = statement;
  if (expression.type === 'AssignmentExpression')
    return (
      /warn/i.test(script.source(expression.left)) && expression.right.type === 'BooleanLiteral'
    );
  if (expression.type !== 'CallExpression' || expression.arguments.some(hasEffect)) return false;
  const moodle = moodleCalls(script).find(({ call }) => call === expression);
  return moodle
    ? !moodle.isFinal
    : /^console\.(warn|error|info|log)$|warn|deprecat/i.test(
        nodes.dottedName(expression.callee) ?? '',
      );
}
