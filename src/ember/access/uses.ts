// The closed list of what a script may do with the instance. Anything else is an escape.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { parentOf } from '../../syntax/script/query.js';
import { classesAround, memberAround } from '../classes/whole-class.js';
import { isSetter } from './accessors.js';
import { callMethod, passArgument } from './calls.js';
import { keysOfMember } from './keys.js';
import { bindPattern, followThis, readPath, storeIn, writePath } from './steps.js';
import { ANY_KEY, ELEMENT, segmentOf, type Flow, type Key, type Walk } from './walk.js';

/** Each of these has its operand's value, or may have. */
const PASSES_ON =
  /^(TS(As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|(Await|Yield|Logical|Sequence|Parenthesized)Expression)$/;
/** These test a value, print it or drop it. */
const ONLY_LOOKS =
  /^((Unary|Binary)Expression|(Expression|If|While|DoWhile|For|ForIn|Switch)Statement|SwitchCase|TemplateLiteral|TSTypeQuery|TSQualifiedName)$/;
const MAKES_MAP = /\bnew (Tracked)?Map\b/;

export function followUse(walk: Walk, flow: Flow): void {
  const { script, node, route } = flow;
  const parent = parentOf(script, node);
  const isTagged =
    parent?.type === 'TemplateLiteral' &&
    parentOf(script, parent)?.type === 'TaggedTemplateExpression';
  // Whoever runs a generator gets what it yields.
  const isYielded =
    parent?.type === 'YieldExpression' &&
    (route.length === 0 || /^(This|Identifier)/.test(node.type));
  if (isTagged || isYielded) return walk.note('escape', undefined, flow);
  if (!parent || ONLY_LOOKS.test(parent.type)) return;
  const above = { ...flow, node: parent };
  if (PASSES_ON.test(parent.type)) return walk.follow(above);
  switch (parent.type) {
    case 'ConditionalExpression':
      return parent.test === node ? undefined : walk.follow(above);
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return parent.object === node ? useMember(walk, { ...flow, node: parent }) : undefined;
    case 'VariableDeclarator':
      return bindPattern(walk, { ...flow, node: parent.id });
    case 'AssignmentPattern':
      return bindPattern(walk, { ...flow, node: parent.left });
    case 'AssignmentExpression':
      if (parent.right !== node) return;
      bindPattern(walk, { ...flow, node: parent.left });
      return walk.follow(above);
    case 'ForOfStatement': {
      const { left } = parent;
      const item = left.type === 'VariableDeclaration' ? left.declarations[0]?.id : left;
      if (!item || route.length === 0) return;
      // The items of a map are pairs.
      if (item.type === 'ArrayPattern' || MAKES_MAP.test(script.text))
        bindPattern(walk, { ...flow, node: item, route: [ELEMENT, ...route.slice(1)] });
      return bindPattern(walk, { ...flow, node: item, route: route.slice(1) });
    }
    case 'ArrayExpression':
      return walk.follow({ ...above, route: [ELEMENT, ...route] });
    case 'ObjectProperty':
    case 'ClassProperty':
      return parent.value === node ? holdIn(walk, above) : undefined;
    case 'SpreadElement':
      return spread(walk, above);
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      // A function that returns the instance is followed as if it were the instance.
      if (parent.callee === node) return walk.follow(above);
      return passArgument(walk, { ...flow, node: parent }, indexIn(parent, node));
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return giveBack(walk, above);
    default:
      return walk.note('escape', undefined, flow);
  }
}

function indexIn(call: nodes.CallNode | t.NewExpression, argument: t.Node): number {
  return call.arguments.findIndex((each) => each === argument);
}

function useMember(walk: Walk, flow: Flow<nodes.MemberNode>): void {
  const { script } = flow;
  let node: t.Node = flow.node;
  let parent = parentOf(script, node);
  while (parent && nodes.unwrap(parent) === flow.node)
    [node, parent] = [parent, parentOf(script, parent)];
  for (const key of keysOfMember(walk.home.project, flow)) {
    const next = key === 'constructor' && nodes.isMember(parent) ? nodes.keyName(parent) : '';
    // An instance may change its own class.
    if (/^(reopen|proto(type)?)$/.test(next ?? '')) walk.note('escape', undefined, flow);
    if (nodes.isCall(parent) && parent.callee === node)
      callMethod(walk, { ...flow, node: parent }, key);
    else if (parent && isAssigned({ ...flow, node }, parent)) {
      const isPlain = parent.type === 'AssignmentExpression' && parent.operator === '=';
      writePath(walk, flow, [key], isPlain && 'right' in parent ? parent.right : undefined);
      if (!isPlain) readPath(walk, flow, [key]);
    } else if (flow.route.length === 0 && isLooseSetter(key, parent))
      walk.note('escape', undefined, flow);
    else if (
      flow.route.length === 0 &&
      key === 'actions' &&
      getsMember({ ...flow, node: parent ?? node })
    )
      walk.note('escape', undefined, flow);
    else readPath(walk, flow, [key]);
  }
}

/** A setter that is kept as a value runs under another name. A call that takes it is followed. */
function isLooseSetter(key: Key, parent: t.Node | undefined): boolean {
  if (typeof key !== 'string' || nodes.isCall(parent) || nodes.isMember(parent)) return false;
  return isSetter(key);
}

function getsMember(flow: Flow): boolean {
  const parent = parentOf(flow.script, flow.node);
  return nodes.isMember(flow.node) && parent !== undefined && isAssigned(flow, parent);
}

function isAssigned({ script, node }: Flow, parent: t.Node): boolean {
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
  if (parent.type === 'ObjectProperty')
    return parent.value === node && parentOf(script, parent)?.type === 'ObjectPattern';
  if (/^(Assignment(Expression|Pattern)|For(In|Of)Statement)$/.test(parent.type))
    return 'left' in parent && parent.left === node;
  return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
}

/** The instance is the value of a property, in an object or a class. */
function holdIn(walk: Walk, flow: Flow): void {
  const { home } = walk;
  const body = parentOf(flow.script, flow.node);
  for (const key of keysOfMember(home.project, flow)) {
    const route = [segmentOf(key), ...flow.route];
    if (body?.type !== 'ObjectExpression') {
      for (const holder of classesAround(home, flow)) walk.followInstances(holder, route);
      continue;
    }
    walk.follow({ ...flow, node: body, route });
    for (const method of body.properties.map(nodes.memberValue).filter(nodes.isFunction))
      followThis(walk, { ...flow, node: method, route, self: undefined });
  }
}

function spread(walk: Walk, flow: Flow): void {
  const [first, ...rest] = flow.route;
  const parent = parentOf(flow.script, flow.node);
  if (!parent) return;
  if (first === undefined) return walk.note('read', ANY_KEY, flow);
  if (parent.type === 'ObjectExpression') return walk.follow({ ...flow, node: parent });
  if (parent.type === 'ArrayExpression' && MAKES_MAP.test(flow.script.text))
    walk.follow({ ...flow, node: parent, route: [ELEMENT, ELEMENT, ...rest] });
  if (!nodes.isCall(parent) && parent.type !== 'NewExpression')
    return walk.follow({ ...flow, node: parent, route: [ELEMENT, ...rest] });
  if (!/^\d+$/.test(first)) return walk.note('escape', undefined, flow);
  const index = indexIn(parent, flow.node) + Number(first);
  passArgument(walk, { ...flow, node: parent, route: rest }, index);
}

function giveBack(walk: Walk, flow: Flow): void {
  const { script, frame, route } = flow;
  let from: t.Node | undefined = flow.node;
  while (from && !nodes.isFunction(from)) from = parentOf(script, from);
  if (frame && frame.callee === from) {
    const { node: call } = frame.call;
    const method = nodes.isCall(call) && frame.given.length === 0 ? nodes.calleeName(call) : '';
    const isMapped = method === 'map' || (method === 'flatMap' && route[0] !== ELEMENT);
    return walk.follow({ ...frame.call, route: isMapped ? [ELEMENT, ...route] : route });
  }
  const member = from && memberAround({ script, node: from })?.member;
  const name = member && nodes.keyName(member);
  if (!from || !member || name === undefined || isNestedIn(flow, from, member))
    return from && /Expression$/.test(from.type)
      ? walk.follow({ ...flow, node: from })
      : walk.note('escape', undefined, flow);
  // Whoever is given a closure action gets what it returns.
  if (isAction(member)) return walk.note('escape', undefined, flow);
  const holders = flow.self ? [flow.self] : classesAround(walk.home, flow);
  // Ember hands a route's model to hooks, controllers, templates and other routes.
  if (name === 'model' && holders.some(({ roots }) => roots.has('Route')))
    return walk.note('escape', undefined, flow);
  storeIn(walk, holders, { ...flow, route: [name, ...route] });
}

function isAction(member: t.Node): boolean {
  return (
    nodes.keyName(member) === 'actions' ||
    nodes.decoratorsOf(member).some((each) => nodes.dottedName(each) === 'action')
  );
}

function isNestedIn({ script }: Flow, inner: t.Node, member: t.Node): boolean {
  for (let node: t.Node | undefined = inner; node && node !== member;) {
    node = parentOf(script, node);
    if (nodes.isFunction(node)) return true;
  }
  return false;
}
