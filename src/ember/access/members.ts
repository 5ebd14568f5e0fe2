// The code that a class's members run with the instance as `this`: methods, macros and decorators.
import type * as t from '@babel/types';
import { originOf } from '../../syntax/script/origins.js';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt } from '../../syntax/script/query.js';
import { canonicalName, emberNameOf } from '../classes/ember-names.js';
import { resolveValue } from '../classes/modules.js';
import type { WholeClass } from '../classes/whole-class.js';
import { calleesOf } from './callees.js';
import { givenFor, pathsOf } from './keys.js';
import { enter, followParameter, followThis, setPath, writePath } from './steps.js';
import { resultsOf } from './values.js';
import { descend, ELEMENT, upToList, type Flow, type Route, type Site, type Walk } from './walk.js';

/** Packages whose macros define their own member only, and run only the functions given to them. */
const PLAIN_MACROS =
  /^(ember-concurrency(-decorators|-ts)?|@?ember-data|@?ember-decorators|ember-classic-decorator|tracked-built-ins)(\/|$)/;
const MAX_DEPTH = 12;

export function followMembers(walk: Walk, self: WholeClass, route: Route): void {
  for (const { script, node: body } of self.parts) {
    for (const node of body.type === 'ClassBody' ? body.body : body.properties) {
      if (('static' in node && node.static) || /^(StaticBlock|SpreadElement)$/.test(node.type))
        continue;
      const member = nodes.keyName(node);
      const flow: Flow = { script, node, route, self };
      const value = nodes.memberValue(node);
      if (body.type === 'ClassBody' && !nodes.isFunction(node)) followThis(walk, flow);
      // A Glimmer component's constructor gets `args` after the owner.
      if (member === 'constructor' && route[0] === 'args' && nodes.isFunction(node))
        followParameter(walk, { ...flow, node, route: route.slice(1) }, 1);
      // `init` gets the properties that the object is created with.
      const takesProperties = member === 'init' && route.length > 0 && nodes.isFunction(value);
      if (takesProperties && value.params.some(({ type }) => type !== 'RestElement'))
        followParameter(walk, { ...flow, node: value }, 0);
      if (nodes.isFunction(value)) followThis(walk, { ...flow, node: value });
      // A field is no macro, but Ember runs what `actions` holds on the instance.
      else if (value && (body.type !== 'ClassBody' || member === 'actions'))
        followMacro(walk, { ...flow, node: value, member });
      for (const decorator of nodes.decoratorsOf(node))
        followMacro(walk, { ...flow, node: decorator, member }, true);
      if (value && member !== undefined) noteDeclaredWrites(walk, { ...flow, node: value }, member);
    }
  }
}

/** A function or a macro that `write` puts on the instance, or on its holder, becomes a member. */
export function followAddedMember(
  walk: Walk,
  write: Site,
  value: t.Node,
  member: string | undefined,
  route: Route,
): void {
  const flow = { ...write, node: value, route, member };
  const { script, node } = write;
  // A macro for any key, such as a validation, is taken not to reach a holder that it never names.
  const isNamed = route.every((key) => key === ELEMENT || script.text.includes(key));
  if (!isNamed && !/alias/i.test(script.text)) return;
  const setter = nodes.isCall(node)
    ? (emberNameOf(walk.home.project, { ...write, node: node.callee }) ?? nodes.calleeName(node))
    : undefined;
  if (/^(reopen|mixin|definePropert(y|ies))$/.test(setter ?? '')) return followMacro(walk, flow);
  if (route.length > 0) return;
  for (const callee of calleesOf(walk.home, flow) ?? []) {
    // A class that is kept in a property makes objects of its own.
    if (!('kind' in callee.node && callee.node.kind === 'constructor'))
      followThis(walk, { ...callee, self: write.self, route: [] });
  }
}

const LISTS_WRITTEN = /^(queryParams|(concatenated|merged)Properties)$/;

/** Ember writes what `xBinding` and `queryParams` name, and copies what it merges. */
function noteDeclaredWrites(walk: Walk, flow: Flow, member: string): void {
  const { node } = flow;
  if (/.Binding$/.test(member)) {
    writePath(walk, flow, [member.slice(0, -'Binding'.length)]);
    if (nodes.stringValue(node))
      for (const path of pathsOf(walk.home.project, flow)) writePath(walk, flow, path);
  }
  if (!LISTS_WRITTEN.test(member)) return;
  const value = resolveValue(walk.home.project, flow);
  const list = typeof value === 'string' ? node : value.node;
  for (const item of list.type === 'ArrayExpression' ? list.elements : [list]) {
    const names =
      item?.type === 'ObjectExpression'
        ? item.properties.map(nodes.keyName)
        : [nodes.stringValue(item)];
    for (const name of names) if (name !== undefined) writePath(walk, flow, [name]);
  }
}

/** Any function that ends up in a member's value may run on the instance. */
function followMacro(walk: Walk, start: Flow, isDecorator = false, depth = 0): void {
  if (depth > MAX_DEPTH) return walk.note('escape', undefined, start);
  const next = (flow: Flow, asDecorator = false): void =>
    followMacro(walk, flow, asDecorator, depth + 1);
  // The arguments of a macro are followed where it is called.
  if (isPlainMacro(start) || givenFor(start)) return;
  const value = resolveValue(walk.home.project, start);
  if (typeof value === 'string') return isDecorator ? useExternal(walk, start, value) : undefined;
  const flow = { ...start, ...value };
  const { node } = flow;
  const below = (inner: t.Node | null | undefined, asDecorator = false): void =>
    inner ? next({ ...flow, node: inner }, asDecorator) : undefined;
  if (nodes.isFunction(node)) {
    followThis(walk, flow);
    if (!isDecorator) return;
    followParameter(walk, { ...flow, node }, 0);
    nodes.walk(node.body, (inner) => {
      if (nodes.isFunction(inner)) followThis(walk, { ...flow, node: inner });
      else if (inner.type === 'AssignmentExpression' && nodes.isMember(inner.left))
        below(inner.right);
    });
    for (const result of resultsOf(node)) below(result);
  } else if (node.type === 'Identifier') {
    const binding = bindingAt(flow.script, node, node.name);
    for (const { node: write } of binding ? [binding.path, ...binding.constantViolations] : []) {
      if (/^Assignment/.test(write.type) && 'right' in write) below(write.right);
      else if (write.type === 'VariableDeclarator' && !binding?.constant) below(write.init);
    }
  } else if (node.type === 'ObjectExpression') {
    for (const property of node.properties)
      below(property.type === 'SpreadElement' ? property.argument : nodes.memberValue(property));
  } else if (node.type === 'ConditionalExpression') {
    for (const branch of [node.consequent, node.alternate]) below(branch, isDecorator);
  } else if (node.type === 'LogicalExpression') {
    for (const side of [node.left, node.right]) below(side, isDecorator);
  } else if (nodes.isCall(node)) {
    // These make another object, whose methods have a `this` of their own.
    if (nodes.isMember(node.callee) && /^(extend|create)$/.test(nodes.calleeName(node) ?? ''))
      return;
    for (const argument of node.arguments) below(argument);
    // An observer gets the object that changed.
    if (nodes.calleeName(node) === 'observer')
      for (const callee of (node.arguments as t.Node[]).filter(nodes.isFunction))
        followParameter(walk, { ...flow, node: callee }, 0);
    if (isPlainMacro({ ...flow, node: node.callee }))
      return useMacro(walk, { ...flow, node }, nodes.calleeName(node));
    const callee = resolveValue(walk.home.project, { ...flow, node: node.callee });
    if (typeof callee === 'string') return useExternal(walk, flow, callee);
    if (!nodes.isFunction(callee.node))
      return nodes.isMember(callee.node)
        ? next({ ...flow, ...callee, node: callee.node.object }, isDecorator)
        : next({ ...flow, ...callee }, isDecorator);
    if (isRunning(flow, callee.node)) return;
    const inside = enter({ ...callee, node: callee.node, self: flow.self }, flow, node.arguments);
    for (const result of resultsOf(callee.node))
      next({ ...inside, node: result, route: flow.route }, isDecorator);
  }
}

function isRunning({ frame }: Flow, callee: t.Function): boolean {
  for (let each = frame; each; each = each.call.frame) if (each.callee === callee) return true;
  return false;
}

function isPlainMacro({ script, node }: Flow): boolean {
  return (
    nodes.dottedName(node) !== undefined && PLAIN_MACROS.test(originOf(script, node)?.module ?? '')
  );
}

/** Code that knows nothing of Ember cannot make a property. An addon that is missing can. */
function useExternal(walk: Walk, flow: Flow, name: string): void {
  const canonical = canonicalName(name);
  if (canonical === undefined) {
    const isLibrary = name.includes('/node_modules/') && !/\/addon\//.test(name);
    if (!isLibrary && /^[./]|\bember/.test(name)) walk.note('escape', undefined, flow);
  } else if (nodes.isCall(flow.node) && canonical.startsWith('computed.'))
    useMacro(walk, { ...flow, node: flow.node }, canonical.slice('computed.'.length));
}

/** Ember's macros read the paths that they are given, and an alias writes there too. */
export function useMacro(walk: Walk, flow: Flow<nodes.CallNode>, name = ''): void {
  const isAlias = /^(alias|deprecatingAlias)$/.test(name);
  const isCopy = isAlias || /^(reads|oneWay|readOnly|or|and)$/.test(name);
  for (const node of isCopy
    ? flow.node.arguments.slice(0, isAlias ? 1 : undefined)
    : flow.node.arguments) {
    if (!isCopy && nodes.stringValue(node) === undefined) continue;
    for (const path of pathsOf(walk.home.project, { ...flow, node })) {
      const end = descend(flow.route, upToList(path));
      if (end && 'member' in end) walk.note('read', end.member, flow);
      else if (end && isCopy && flow.self && flow.member !== undefined)
        walk.followInstances(flow.self, [flow.member, ...end.route]);
      else if (end) useListMacro(walk, { ...flow, route: end.route }, name);
      if (isAlias) setPath(walk, flow, path);
    }
  }
}

const KEEPS_ITEMS = /^(filter(By)?|sort|uniq(By)?|union|intersect|setDiff)$/;

/** The macro reads what holds the instance at `flow.route`, and may make a list that holds it too. */
function useListMacro(walk: Walk, flow: Flow<nodes.CallNode>, name: string): void {
  const { node, route, self, member } = flow;
  const item = route.slice(1);
  const holdAt = (inner: Route): void =>
    self && member !== undefined
      ? walk.followInstances(self, [member, ELEMENT, ...inner])
      : walk.note('escape', undefined, flow);
  if (name === 'collect') return holdAt(route);
  if (route.length === 0) return;
  if (name === 'map') return walk.note('escape', undefined, flow);
  if (name === 'mapBy' && node.arguments[1]) {
    for (const path of pathsOf(walk.home.project, { ...flow, node: node.arguments[1] })) {
      const end = descend(item, path);
      if (end && 'route' in end) holdAt(end.route);
      else if (end) walk.note('read', end.member, flow);
    }
  }
  if (!KEEPS_ITEMS.test(name)) return;
  holdAt(item);
  const last = node.arguments.at(-1);
  if (!last || nodes.stringValue(last) !== undefined || !/^(filter|sort)$/.test(name)) return;
  const callees = calleesOf(walk.home, { ...flow, node: last });
  if (!callees) return walk.note('escape', undefined, flow);
  for (const callee of callees) {
    for (const index of name === 'sort' ? [0, 1] : [0])
      followParameter(walk, { ...callee, route: item }, index);
    followParameter(walk, { ...callee, route }, 2);
  }
}
