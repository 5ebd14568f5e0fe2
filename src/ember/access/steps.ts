// The small moves that take the instance from one expression to the next.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt } from '../../syntax/script/query.js';
import type { WholeClass } from '../classes/whole-class.js';
import { keysOfMember } from './keys.js';
import { holdsOwnObject, makesCollection } from './own-objects.js';
import { passesOnStores } from './stores.js';
import { asMemberRead, classesOfValue } from './values.js';
import {
  ANY_KEY,
  descend,
  ELEMENT,
  isDistant,
  segmentOf,
  upToList,
  type Flow,
  type Frame,
  type Key,
  type Site,
  type Walk,
} from './walk.js';

/** `flow.node` is the expression that has the value at `path`. */
export function readPath(walk: Walk, flow: Flow, path: Key[]): void {
  const end = descend(flow.route, upToList(path));
  if (!end) return;
  if ('route' in end) return walk.follow({ ...flow, route: end.route });
  walk.note('read', end.member, flow);
}

export function writePath(walk: Walk, flow: Flow, path: Key[], value?: t.Node): void {
  const end = descend(flow.route, path);
  if (end && 'member' in end) walk.note(end.isLast ? 'write' : 'read', end.member, flow, value);
  const [key] = path;
  if (!value || path.length !== 1 || flow.route.length === 0) return;
  // A function that is put on a holder has that holder as its `this`, and so has a macro.
  if (nodes.isFunction(value)) followThis(walk, { ...flow, node: value, self: undefined });
  else walk.addMember(flow, value, typeof key === 'string' ? key : undefined, flow.route);
}

/** To Ember's `set`, a computed key may be a dotted path, which goes on into the instance. */
export function setPath(walk: Walk, flow: Flow, path: Key[], value?: t.Node): void {
  writePath(walk, flow, path, value);
  if (flow.route.length === 1 && path.length === 1 && typeof path[0] !== 'string')
    writePath(walk, flow, [...path, ANY_KEY], value);
}

/** What a function or a field's value has for itself, such as `this`. Arrows share it. */
function ownNodes(root: t.Node, test: (node: t.Node) => boolean): t.Node[] {
  const found: t.Node[] = [];
  nodes.walk(root, (node) => {
    if (test(node)) found.push(node);
    const isBoundary =
      node.type === 'ClassBody' ||
      (nodes.isFunction(node) && node.type !== 'ArrowFunctionExpression');
    return node === root || !isBoundary;
  });
  return found;
}

const selvesIn = memoizeWeakly((root: t.Node) =>
  ownNodes(root, ({ type }) => type === 'ThisExpression' || type === 'Super'),
);

const argumentsIn = memoizeWeakly((root: t.Node) =>
  ownNodes(root, (node) => node.type === 'Identifier' && node.name === 'arguments'),
);

/** Follows each `this` and `super.x` that belongs to a function or a field. */
export function followThis(walk: Walk, flow: Flow): void {
  if (flow.node.type === 'ArrowFunctionExpression') return;
  for (const node of selvesIn(flow.node)) walk.follow({ ...flow, node });
}

/** Follows what a function gets as its argument at `index`. */
export function followParameter(walk: Walk, flow: Flow<t.Function>, index: number): void {
  const { node: callee, route } = flow;
  const params = callee.params.filter((param) => nodes.dottedName(param) !== 'this');
  const restAt = params.findIndex(({ type }) => type === 'RestElement');
  const param = params[restAt >= 0 ? Math.min(restAt, index) : index];
  if (param?.type === 'RestElement')
    bindPattern(walk, { ...flow, node: param.argument, route: [`${index - restAt}`, ...route] });
  else if (param) bindPattern(walk, { ...flow, node: param });
  if (callee.type === 'ArrowFunctionExpression') return;
  for (const node of argumentsIn(callee))
    walk.follow({ ...flow, node, route: [`${index}`, ...route] });
}

/** The place inside a function that a call enters. A recursive call adds no frame. */
export function enter(callee: Site<t.Function>, call: Site, given: t.Node[]): Site<t.Function> {
  let earlier: Frame | undefined = call.frame;
  while (earlier && earlier.call.node !== call.node) earlier = earlier.call.frame;
  const spreadAt = given.findIndex(({ type }) => type === 'SpreadElement');
  const frame = {
    callee: callee.node,
    call,
    given: spreadAt < 0 ? given : given.slice(0, spreadAt),
  };
  return {
    ...callee,
    member: call.member,
    isDirect: call.isDirect,
    frame: earlier ? { ...earlier, given: [] } : frame,
  };
}

/** The value is assigned to `flow.node`: a variable, a pattern or a property. */
export function bindPattern(walk: Walk, flow: Flow): void {
  const { script, route } = flow;
  const node = nodes.unwrap(flow.node);
  switch (node.type) {
    case 'Identifier': {
      const binding = bindingAt(script, node, node.name);
      if (!binding) return walk.note('escape', undefined, flow);
      // A variable outside a function outlives the call, and meets the arguments of other calls.
      let { frame } = flow;
      while (frame && !binding.path.getAncestry().some((path) => path.node === frame?.callee))
        frame = frame.call.frame;
      for (const use of binding.referencePaths) {
        if (use.isExportDeclaration()) walk.note('escape', undefined, flow);
        else walk.follow({ ...flow, frame, node: use.node });
      }
      return;
    }
    case 'AssignmentPattern':
      return bindPattern(walk, { ...flow, node: node.left });
    case 'ArrayPattern':
      for (const item of route.length > 0 ? node.elements : []) {
        if (item?.type === 'RestElement')
          bindPattern(walk, { ...flow, node: item.argument, route: [ELEMENT, ...route.slice(1)] });
        else if (item) bindPattern(walk, { ...flow, node: item, route: route.slice(1) });
      }
      return;
    case 'ObjectPattern':
      for (const property of node.properties) destructure(walk, { ...flow, node: property });
      return;
    case 'MemberExpression':
      for (const key of keysOfMember(walk.home.project, { ...flow, node }))
        store(walk, { ...flow, node: node.object, route: [segmentOf(key), ...route] });
      return;
    default:
      return walk.note('escape', undefined, flow);
  }
}

function destructure(walk: Walk, flow: Flow<t.ObjectProperty | t.RestElement>): void {
  const { node, route } = flow;
  if (node.type === 'RestElement') {
    return route.length > 0
      ? bindPattern(walk, { ...flow, node: node.argument })
      : walk.note('read', ANY_KEY, flow);
  }
  for (const key of keysOfMember(walk.home.project, flow)) {
    const end = descend(route, [key]);
    if (end && 'route' in end) bindPattern(walk, { ...flow, node: node.value, route: end.route });
    else if (end) walk.note('read', end.member, flow);
  }
}

/** From now on, the object that `flow.node` gives holds the instance at `flow.route`. */
export function store(walk: Walk, flow: Flow, isAssignment = true): void {
  const { home } = walk;
  const { script } = flow;
  const node = nodes.unwrap(flow.node);
  const holders = classesOfValue(home, flow);
  if (isAssignment && holders.some((holder) => passesOnStores(holder, flow.route[0] ?? '')))
    walk.note('escape', undefined, flow);
  if (holders.length > 0) return storeIn(walk, holders, flow);
  const read = asMemberRead(home, flow);
  if (read) return storeBelow(walk, { ...flow, node: read[0] }, read[1].split('.'));
  const binding = node.type === 'Identifier' ? bindingAt(script, node, node.name) : undefined;
  const declared = binding?.constant ? binding.path.node : undefined;
  const init = declared?.type === 'VariableDeclarator' ? declared.init : undefined;
  if (!init) return walk.note('escape', undefined, flow);
  bindPattern(walk, flow);
  const values = init.type === 'ObjectExpression' ? init.properties.map(nodes.memberValue) : [];
  for (const method of values.filter(nodes.isFunction))
    followThis(walk, { ...flow, node: method, self: undefined });
  // A literal may hold an object that has another name too.
  const [key = '', ...rest] = flow.route;
  const inner = isAssignment ? undefined : nodes.propertyValue(init, key);
  if (inner && (nodes.dottedName(inner) ?? asMemberRead(home, { script, node: inner })))
    store(walk, { ...flow, node: inner, route: rest });
  const isMadeHere =
    /^(Object|Array)Expression$/.test(init.type) ||
    (init.type === 'NewExpression' && makesCollection(init));
  if (!isMadeHere) store(walk, { ...flow, node: init });
}

/** Like `store`, for the object that lies at `keys` below `flow.node`. */
export function storeBelow(walk: Walk, flow: Flow, keys: string[]): void {
  const [key] = keys;
  // An object that the owner was given has other holders, which this walk would not meet.
  const isShared =
    key !== undefined &&
    !classesOfValue(walk.home, flow).every((owner) => holdsOwnObject(owner, key));
  if (isShared) walk.note('escape', undefined, flow);
  else store(walk, { ...flow, route: [...keys, ...flow.route] }, key === undefined);
}

export function storeIn(walk: Walk, holders: WholeClass[], flow: Flow): void {
  const isBuried = flow.isDirect === true && isDistant(flow.route);
  if (holders.length === 0 || isBuried) walk.note('escape', undefined, flow);
  for (const holder of holders) {
    if (!holder.isComplete) walk.note('escape', undefined, flow);
    walk.followInstances(holder, flow.route);
  }
}
