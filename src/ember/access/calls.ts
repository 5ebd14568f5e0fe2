// What a call does with the instance: as the receiver of a method, or as an argument.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { canonicalName } from '../classes/ember-names.js';
import { resolveValue } from '../classes/modules.js';
import { wholeClass } from '../classes/whole-class.js';
import { calleesOf, handlersOf } from './callees.js';
import { asMemberRead, classesOfValue, memberOfThis } from './values.js';
import { entriesOf, keysOf, pathsOf } from './keys.js';
import {
  enter,
  followParameter,
  followThis,
  readPath,
  store,
  storeIn,
  writePath,
} from './steps.js';
import {
  ANY_KEY,
  descend,
  ELEMENT,
  matches,
  segmentOf,
  type Flow,
  type Key,
  type Walk,
} from './walk.js';

type Call = Flow<nodes.CallNode | t.NewExpression>;

const READS = /^(get|getWithDefault|cacheFor|(add|remove)Observer)$/;
const SETS = /^(set|trySet|defineProperty|(toggle|increment|decrement)Property)$/;
const SETS_MANY = /^(setProperties|assign|merge|mixin|reopen|defineProperties)$/;
const NOTIFIES = /^(notifyPropertyChange|propertyDidChange)$/;
/** Ember's functions and JavaScript's that look at an object, and neither keep nor change it. */
const INSPECTS =
  /^(getOwner|setOwner|guidFor|isDestroy(ed|ing)|is(None|Empty|Blank|Present|Equal|Array)|typeOf|inspect|assert|warn|deprecate|sendEvent|associateDestroyableChild|run\.cancel|console\.\w+|Boolean|String|JSON\.stringify|Object\.(keys|is|getPrototypeOf))$/;
/** These take a target, and then a function or the name of a method to run on it. */
const RUNS_ON_TARGET =
  /^(run(\.(bind|join|next|later|once|debounce|throttle|schedule|scheduleOnce))?|(add|remove)(Observer|Listener))$/;
const ITERATES = /^(forEach|map|flatMap|filter|reject|find|findIndex|some|any|every|sort)$/;
const ADDS = /^(push|unshift|add|(push|add|unshift)Object)$/;
const COMPARES = /^(includes|contains|indexOf|has|delete|removeObject|without)$/;

/** Ember's `get` and `set` family, as methods or functions. False for any other name. */
function useAccessor(walk: Walk, call: Call, name: string, given: t.Node[]): boolean {
  const { project } = walk.home;
  const [first, second] = given;
  const paths = (node: t.Node | undefined): Key[][] =>
    node ? pathsOf(project, { ...call, node }) : [];
  if (READS.test(name)) for (const path of paths(first)) readPath(walk, call, path);
  else if (SETS.test(name)) {
    const value = /set$/i.test(name) ? second : undefined;
    for (const path of paths(first)) writePath(walk, call, path, value);
  } else if (SETS_MANY.test(name)) {
    for (const { key, value } of given.flatMap((node) => entriesOf(project, { ...call, node })))
      writePath(walk, call, typeof key === 'string' ? key.split('.') : [key], value);
  } else if (NOTIFIES.test(name)) {
    for (const end of paths(first).map((path) => descend(call.route, path)))
      if (end && 'member' in end) walk.note('notify', end.member, call);
  } else if (name === 'getProperties') {
    const listed = first?.type === 'ArrayExpression' ? first.elements : given;
    for (const path of listed.flatMap((node) => paths(node ?? undefined))) {
      const end = descend(call.route, path);
      if (end && 'member' in end) walk.note('read', end.member, call);
      else if (end) walk.follow(call);
    }
  } else return false;
  return true;
}

/** `call` runs the method `key` on the instance, or on what holds it. */
export function callMethod(walk: Walk, call: Flow<nodes.CallNode>, key: Key): void {
  const { node, route } = call;
  const [first, ...rest] = route;
  const name = typeof key === 'string' ? key : '';
  if (useAccessor(walk, call, name, node.arguments)) return;
  if (first === undefined) {
    walk.note('call', key, call);
    if (name === 'send') noteNamed(walk, call, 'send', node.arguments[0]);
    // Evented runs a listener that has no target of its own on the emitter.
    if (/^(on|one)$/.test(name) && node.arguments.length === 2)
      runOn(walk, call, node.arguments[1]);
  } else if (first === ELEMENT || /^\d+$/.test(first)) useList(walk, call, name, rest);
  else if (matches(key, first)) walk.follow({ ...call, route: rest });
}

function useList(walk: Walk, call: Flow<nodes.CallNode>, name: string, item: string[]): void {
  const [first, second] = call.node.arguments;
  if (ADDS.test(name) || COMPARES.test(name) || /^(clear|join|isAny|isEvery)$/.test(name)) return;
  if (name === 'setEach' && first && second)
    return void useAccessor(walk, { ...call, route: item }, 'set', [first, second]);
  if (name === 'invoke' && item.length === 0) return noteNamed(walk, call, 'call', first);
  if (ITERATES.test(name) && first) {
    const callees = calleesOf(walk.home, { ...call, node: first });
    if (!callees) return walk.note('escape', undefined, call);
    for (const callee of callees)
      for (const index of name === 'sort' ? [0, 1] : [0])
        followParameter(walk, { ...enter(callee, call, []), route: item }, index);
  }
  if (/^(find|findBy|objectAt|at|pop|shift|(pop|shift)Object)$/.test(name))
    walk.follow({ ...call, route: item });
  else if (
    /^(filter(By)?|reject(By)?|sort(By)?|slice|concat|toArray|uniq|compact|reverse(Objects)?)$/.test(
      name,
    )
  )
    walk.follow({ ...call, route: [ELEMENT, ...item] });
  else if (!ITERATES.test(name)) walk.note('escape', undefined, call);
}

function noteNamed(walk: Walk, call: Call, kind: 'call' | 'send', node: t.Node | undefined): void {
  for (const key of node ? keysOf(walk.home.project, { ...call, node }) : [ANY_KEY])
    walk.note(kind, key, call);
}

/** A function, or the method of that name, runs with the instance as `this`, and gets `given`. */
function runOn(walk: Walk, call: Call, method: t.Node | undefined, given: t.Node[] = []): void {
  if (!method) return walk.note('escape', undefined, call);
  const name = nodes.stringValue(method);
  if (name !== undefined) {
    if (call.route.length > 0 && name === call.route[0])
      return walk.note('escape', undefined, call);
    if (useAccessor(walk, call, name, given) || call.route.length > 0) return;
    if (name === 'send') noteNamed(walk, call, 'send', given[0]);
    return walk.note('call', name, call);
  }
  const callees = calleesOf(walk.home, { ...call, node: method });
  for (const callee of callees ?? []) {
    // A class's own methods are followed already.
    if (callee.self && callee.self === call.self && nodes.isMember(method)) continue;
    followThis(walk, { ...enter(callee, call, given), self: call.self, route: call.route });
  }
  if (callees) return;
  // Ember's `set` is the same function, whichever object it is read from.
  const value = resolveValue(walk.home.project, { ...call, node: method });
  const last = typeof value === 'string' ? '' : (asMemberRead(walk.home, value)?.[1] ?? '');
  const isAccessor = [READS, SETS, SETS_MANY, NOTIFIES].some((each) => each.test(last));
  // A function that the instance was given is taken for one of its methods.
  const key = memberOfThis(walk.home, { ...call, node: method });
  if (key !== undefined && isAccessor && given.length > 0) useAccessor(walk, call, last, given);
  else if (key === undefined || isAccessor) walk.note('escape', undefined, call);
  else if (call.route.length === 0) walk.note('call', key, call);
}

/** The instance, or what holds it, is the argument at `index`. */
export function passArgument(walk: Walk, call: Call, index: number): void {
  const { home } = walk;
  const { script, node, route } = call;
  const callee = nodes.unwrap(node.callee);
  const given: t.Node[] = node.arguments;
  const value = resolveValue(home.project, { script, node: callee });
  const external =
    typeof value === 'string' ? (canonicalName(value) ?? globalName(value)) : undefined;
  if (external !== undefined && passToKnown(walk, call, index, external)) return;

  const method = nodes.isMember(callee) ? (nodes.keyName(callee) ?? '') : '';
  const receiver = nodes.isMember(callee) ? callee.object : callee;
  if (/^(call|apply|bind)$/.test(method)) {
    if (index === 0) return runOn(walk, call, receiver, method === 'apply' ? [] : given.slice(1));
    if (method !== 'apply') return passTo(walk, call, receiver, index - 1, given.slice(1));
    const [position = '', ...rest] = route;
    if (/^\d+$/.test(position))
      return passTo(walk, { ...call, route: rest }, receiver, Number(position), []);
  }
  if (calleesOf(home, { ...call, node: callee })) return passTo(walk, call, callee, index, given);

  if (ITERATES.test(method) && index === 1) return runOn(walk, call, given[0]);
  if (/^(on|one|off|(add|remove)Observer)$/.test(method) && index === 1 && given.length === 3)
    return runOn(walk, call, given[2]);
  if (COMPARES.test(method)) return;
  if (ADDS.test(method))
    return store(walk, { ...call, node: receiver, route: [ELEMENT, ...route] });
  if (storeByAccessor(walk, call, method, [receiver, ...given], index + 1)) return;
  if (method === 'create') {
    const made = wholeClass(home, { script, node });
    walk.follow(call);
    return storeIn(walk, [made], call);
  }
  const action = method === 'send' && index > 0 ? nodes.stringValue(given[0]) : undefined;
  const owners = action ? classesOfValue(home, { ...call, node: receiver }) : [];
  const handlers = handlersOf(owners, action ?? '');
  if (handlers.length === 0) return walk.note('escape', undefined, call);
  for (const handler of handlers)
    followParameter(walk, { ...enter(handler, call, given.slice(1)), route }, index - 1);
}

function globalName(name: string): string | undefined {
  return /^(console|JSON|Object|Reflect)\.|^(Boolean|String)$/.test(name) ? name : undefined;
}

function passTo(walk: Walk, call: Call, callee: t.Node, index: number, given: t.Node[]): void {
  const callees = calleesOf(walk.home, { ...call, node: callee });
  if (!callees) return walk.note('escape', undefined, call);
  for (const each of callees)
    followParameter(walk, { ...enter(each, call, given), route: call.route }, index);
}

function passToKnown(walk: Walk, call: Call, index: number, external: string): boolean {
  const given: t.Node[] = call.node.arguments;
  const name = external.replace(/^(Object|Reflect)\./, '');
  if (INSPECTS.test(external)) return true;
  if (/^(un)?registerDestructor$/.test(name) && index === 0 && given[1]) {
    passTo(walk, call, given[1], 0, []);
    return true;
  }
  if (RUNS_ON_TARGET.test(name)) {
    const isListener = !name.startsWith('run');
    const targetAt = isListener ? 2 : Number(name.includes('schedule'));
    if (isListener && index === 0) {
      if (given.length === 3) runOn(walk, call, given[2]);
    } else if (index === targetAt) runOn(walk, call, given[index + 1], given.slice(index + 2));
    else {
      const methodAt = nodes.isFunction(given[targetAt]) ? targetAt : targetAt + 1;
      passTo(walk, call, given[methodAt] ?? call.node, index - methodAt - 1, []);
    }
    return true;
  }
  if (index > 0) return storeByAccessor(walk, call, name, given, index);
  if (name === 'tryInvoke') runOn(walk, call, given[1]);
  if (/^(assign|merge|mixin)$/.test(name)) walk.follow(call);
  return name === 'tryInvoke' || useAccessor(walk, call, name, given.slice(1));
}

/** The instance is the value in `set(target, key, value)`, or in the object of `setProperties`. */
function storeByAccessor(
  walk: Walk,
  call: Call,
  name: string,
  [target, key]: t.Node[],
  index: number,
): boolean {
  if (!target || !key) return false;
  // A computed read of a holder may give the instance, which is no key.
  if (index === 1 && (READS.test(name) || SETS.test(name))) return true;
  if (SETS_MANY.test(name)) {
    if (call.route.length === 0) walk.note('read', ANY_KEY, call);
    else if (target.type === 'ObjectExpression') walk.follow(call);
    else store(walk, { ...call, node: target });
    return true;
  }
  if (!/^(set|trySet)$/.test(name)) return false;
  for (const path of pathsOf(walk.home.project, { ...call, node: key }))
    store(walk, { ...call, node: target, route: [...path.map(segmentOf), ...call.route] });
  walk.follow(call);
  return true;
}
