// What a call does with the instance: as the receiver of a method, or as an argument.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { canonicalName } from '../classes/ember-names.js';
import { resolveValue } from '../classes/modules.js';
import { memberAround, wholeClass, type WholeClass } from '../classes/whole-class.js';
import {
  NOTIFIES,
  READS,
  SETS,
  SETS_MANY,
  storeByAccessor,
  useAccessor,
  type Call,
} from './accessors.js';
import { calleesOf, handlersOf, methodsOf } from './callees.js';
import { asMemberRead, classesOfValue, memberOfThis, resultsOf } from './values.js';
import { keysOf } from './keys.js';
import { isPlainData } from './own-objects.js';
import { mayBeReplaced, sureCalleesOf } from './replaced-members.js';
import { enter, followParameter, followThis, store, storeIn } from './steps.js';
import { hasSetter } from './stores.js';
import { ANY_KEY, ELEMENT, matches, type Flow, type Key, type Site, type Walk } from './walk.js';

/** Ember's functions and JavaScript's that look at an object, and neither keep nor change it. */
const INSPECTS =
  /^(getOwner|setOwner|guidFor|isDestroy(ed|ing)|is(None|Empty|Blank|Present|Equal|Array)|typeOf|inspect|assert|warn|deprecate|sendEvent|associateDestroyableChild|run\.cancel|console\.\w+|Boolean|String|JSON\.stringify|Object\.(keys|is|getPrototypeOf))$/;
/** These take a target, and then a function or the name of a method to run on it. */
const RUNS_ON_TARGET =
  /^(run(\.(bind|join|next|later|once|debounce|throttle|schedule|scheduleOnce))?|(add|remove)(Observer|Listener))$/;
/** Ember's methods that return the object they are called on. */
const CHAINS =
  /^(reopen|on|one|off|destroy|notifyPropertyChange|(add|remove)Observer|(begin|end)PropertyChanges)$/;
const ITERATES = /^(forEach|map|flatMap|filter|reject|find|findIndex|some|any|every|sort)$/;
const ADDS = /^(push|unshift|add|(push|add|unshift)Object)$/;
const COMPARES = /^(includes|contains|indexOf|has|delete|removeObject|without)$/;
const SETTERS = ['set', 'toggleProperty', 'incrementProperty', 'decrementProperty'];

/** `call` runs the method `key` on the instance, or on what holds it. */
export function callMethod(walk: Walk, call: Flow<nodes.CallNode>, key: Key): void {
  const { node, route } = call;
  const [first, ...rest] = route;
  const name = typeof key === 'string' ? key : '';
  if (CHAINS.test(name)) walk.follow(call);
  // An async function that returns the instance is followed as if it were the instance.
  if (name === 'then' && node.arguments[0]) passTo(walk, call, node.arguments[0], 0, []);
  if (/^(catch|finally)$/.test(name)) walk.follow(call);
  // So is any function that returns it.
  if (/^(call|apply|bind)$/.test(name)) walk.follow(call);
  // The family's own calls are found by the name that they ask for, and an addon's are not.
  if (
    name === 'controllerFor' &&
    first === 'controller' &&
    call.script.path.includes('/node_modules/')
  )
    walk.follow({ ...call, route: rest });
  if (name === 'addObserver') tellObserver(walk, call, node.arguments.slice(1));
  // Evented runs a listener that has no target of its own on the emitter.
  if (/^(on|one)$/.test(name) && node.arguments.length === 2) runOn(walk, call, node.arguments[1]);
  if (useAccessor(walk, call, name, node.arguments)) return;
  if (name === '_super' && first === undefined) useOverriddenSetter(walk, call);
  if (first === undefined) {
    walk.note('call', key, call);
    // A method that is chosen at run time may be a setter.
    if (typeof key !== 'string' && SETTERS.some((setter) => key.test(setter)))
      useAccessor(walk, call, 'set', node.arguments.slice(0, 1));
    if (name === 'send') noteNamed(walk, call, 'send', node.arguments[0]);
    // By default the handler gets the instance.
    if (name === 'triggerAction') walk.note('escape', undefined, call);
  } else if (first === ELEMENT || /^\d+$/.test(first)) useList(walk, call, name, rest);
  else if (matches(name === '_super' ? nameAround(call) : key, first))
    walk.follow({ ...call, route: rest });
  // A map lists what it holds under any key.
  else if (/^(forEach|values|entries)$/.test(name)) useList(walk, call, name, rest);
}

function nameAround(place: Site): string {
  const member = memberAround(place)?.member;
  return (member && nodes.keyName(member)) ?? '';
}

/** In a class's own `set`, `_super` is Ember's. */
function useOverriddenSetter(walk: Walk, call: Flow<nodes.CallNode>): void {
  const name = nameAround(call);
  if (SETS.test(name) || SETS_MANY.test(name)) useAccessor(walk, call, name, call.node.arguments);
}

/** An observer runs on its target, or else on the object, and gets the object as its argument. */
function tellObserver(walk: Walk, call: Call, [target, method]: t.Node[]): void {
  const observer = method ?? target;
  if (!observer) return;
  const name = nodes.stringValue(observer);
  const hasTarget = target && method && target.type !== 'NullLiteral';
  const owners = hasTarget ? classesOfValue(walk.home, { ...call, node: target }) : [];
  if (name !== undefined && !hasTarget) owners.push(...(call.self ? [call.self] : []));
  const callees =
    name === undefined
      ? sureCalleesOf(walk.home, { ...call, node: observer })
      : methodsOf(owners, name);
  const isReplaced = name !== undefined && owners.some((owner) => mayBeReplaced(owner, name));
  if (!callees || isReplaced) return walk.note('escape', undefined, call);
  for (const callee of callees)
    followParameter(walk, { ...enter(callee, call, []), route: call.route }, 0);
  if (!hasTarget) runOn(walk, call, observer);
}

function useList(walk: Walk, call: Flow<nodes.CallNode>, name: string, item: string[]): void {
  const [first, second] = call.node.arguments;
  if (/^(without|removeObject|add(Object)?)$/.test(name)) return walk.follow(call);
  if (ADDS.test(name) || COMPARES.test(name) || /^(clear|join|isAny|isEvery)$/.test(name)) return;
  if (name === 'setEach' && first && second)
    return void useAccessor(walk, { ...call, route: item }, 'set', [first, second]);
  if (name === 'invoke' && item.length === 0)
    return runOn(walk, { ...call, route: item }, first, call.node.arguments.slice(1));
  if (ITERATES.test(name) && first) {
    const callees = sureCalleesOf(walk.home, { ...call, node: first });
    if (!callees) return walk.note('escape', undefined, call);
    for (const callee of callees.map((each) => enter(each, call, []))) {
      for (const index of name === 'sort' ? [0, 1] : [0])
        followParameter(walk, { ...callee, route: item }, index);
      followParameter(walk, { ...callee, route: call.route }, 2);
    }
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
    if (given.length === 0 && (SETS.test(name) || SETS_MANY.test(name)))
      return walk.note('escape', undefined, call);
    if (useAccessor(walk, call, name, given) || call.route.length > 0) return;
    if (name === 'send') noteNamed(walk, call, 'send', given[0]);
    return walk.note('call', name, call);
  }
  const callees = sureCalleesOf(walk.home, { ...call, node: method });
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
  else if (key === undefined || isAccessor || isForeign(walk, { ...call, node: method }, key))
    walk.note('escape', undefined, call);
  else if (call.route.length === 0) walk.note('call', key, call);
}

/** A method of an object that the class declares, as in `this.options.save`. */
function isForeign({ home }: Walk, method: Flow, key: string): boolean {
  const [owner, path = ''] = asMemberRead(home, method) ?? [];
  const isBelow = path.includes('.') || (owner !== undefined && owner.type !== 'ThisExpression');
  return isBelow && key !== 'actions' && method.self?.members.has(key) === true;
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

  // Each handler of these actions is followed from its own parameters, a parent's too.
  const isSuper = /^(this\._super|super\.)/.test(nodes.dottedName(callee) ?? '');
  if (isSuper && route.includes('controller') && /^(loading|error)$/.test(call.member ?? ''))
    return;
  if (isSetUpElsewhere(call, index)) return walk.note('escape', undefined, call);
  // What a plain function builds has its methods on a prototype, where they are not read.
  if (node.type === 'NewExpression' && typeof value !== 'string' && nodes.isFunction(value.node))
    return walk.note('escape', undefined, call);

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
  const receivers = classesOfValue(home, { ...call, node: receiver });
  // An instance is no list, so a method of such a name is a function that it was given.
  if (receivers.length > 0 && (COMPARES.test(method) || ADDS.test(method)))
    return walk.note('escape', undefined, call);
  if (method === 'delete' && !isPlainData(home, { ...call, node: receiver }))
    return walk.note('escape', undefined, call);
  if (COMPARES.test(method)) return;
  if (ADDS.test(method)) {
    if (/^(push|unshift)Object$/.test(method)) walk.follow(call);
    return store(walk, { ...call, node: receiver, route: [ELEMENT, ...route] });
  }
  if (storeByAccessor(walk, call, method, [receiver, ...given], index + 1)) return;
  if (method === 'create') {
    const made = wholeClass(home, { script, node });
    if (hasSetter(made, route[0] ?? '')) walk.note('escape', undefined, call);
    walk.follow(call);
    return storeIn(walk, [made], call);
  }
  const action = method === 'send' && index > 0 ? nodes.stringValue(given[0]) : undefined;
  const handlers = action ? handlersOf(receivers, action) : [];
  if (mayGoElsewhere(receivers, handlers)) return walk.note('escape', undefined, call);
  for (const handler of handlers)
    followParameter(walk, { ...enter(handler, call, given.slice(1)), route }, index - 1);
}

/** Ember's `setupController` sets the model of whichever controller it is given, to whatever. */
function isSetUpElsewhere(call: Call, index: number): boolean {
  if (!/^(this\._super|super\.setupController)$/.test(nodes.dottedName(call.node.callee) ?? ''))
    return false;
  const member = memberAround(call)?.member;
  const hook = member && nodes.keyName(member) === 'setupController' && nodes.memberValue(member);
  const given = call.node.arguments[index];
  if (!hook || !nodes.isFunction(hook) || !given || given.type === 'SpreadElement') return false;
  const own = hook.params[index];
  return !own || nodes.dottedName(given) !== nodes.dottedName(own);
}

/** An action bubbles from a handler that returns true, and a route sends it to the deepest route. */
function mayGoElsewhere(receivers: WholeClass[], handlers: Site<t.Function>[]): boolean {
  return (
    handlers.length === 0 ||
    handlers.some(({ node }) => resultsOf(node).length > 0) ||
    receivers.some(({ roots }) => roots.has('Route'))
  );
}

function globalName(name: string): string | undefined {
  return /^(console|JSON|Object|Reflect)\.|^(Boolean|String)$/.test(name) ? name : undefined;
}

function passTo(walk: Walk, call: Call, callee: t.Node, index: number, given: t.Node[]): void {
  const callees = sureCalleesOf(walk.home, { ...call, node: callee });
  if (!callees) return walk.note('escape', undefined, call);
  for (const each of callees)
    followParameter(walk, { ...enter(each, call, given), route: call.route }, index);
}

function passToKnown(walk: Walk, call: Call, index: number, external: string): boolean {
  const given: t.Node[] = call.node.arguments;
  const name = external.replace(/^(Object|Reflect)\./, '');
  if (INSPECTS.test(external)) return !/^(sendEvent|setOwner)$/.test(external) || index === 0;
  if (/^(un)?registerDestructor$/.test(name) && index === 0 && given[1]) {
    passTo(walk, call, given[1], 0, []);
    return true;
  }
  if (RUNS_ON_TARGET.test(name)) {
    const isListener = !name.startsWith('run');
    const targetAt = isListener ? 2 : Number(name.includes('schedule'));
    if (isListener && index === 0) {
      if (name === 'addObserver') tellObserver(walk, call, given.slice(2));
      else if (given.length === 3) runOn(walk, call, given[2]);
      else if (given[2]?.type === 'NullLiteral') runOn(walk, call, given[3]);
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
