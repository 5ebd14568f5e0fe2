// Ember's `get` and `set` family, with the instance as their object or as their value.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { resolveValue } from '../classes/modules.js';
import { entriesOf, pathsOf, splitKey } from './keys.js';
import { readPath, setPath, store, storeBelow, writePath } from './steps.js';
import { ANY_KEY, descend, segmentOf, type Flow, type Key, type Walk } from './walk.js';

export type Call = Flow<nodes.CallNode | t.NewExpression>;

export const READS = /^(get|getAttr|getWithDefault|cacheFor|(add|remove)Observer)$/;
export const SETS = /^(set|trySet|defineProperty|(toggle|increment|decrement)Property)$/;
export const SETS_MANY = /^(setProperties|assign|merge|mixin|reopen|defineProperties)$/;
export const NOTIFIES = /^(notifyPropertyChange|propertyDidChange)$/;

/** The methods with which an Ember object sets its own properties. */
export const isSetter = (name: string): boolean => SETS.test(name) || name === 'setProperties';

/** Ember's `get` and `set` family, as methods or functions. False for any other name. */
export function useAccessor(walk: Walk, call: Call, name: string, given: t.Node[]): boolean {
  const { project } = walk.home;
  const [first, second] = given;
  const paths = (node: t.Node | undefined): Key[][] =>
    node ? pathsOf(project, { ...call, node }) : [];
  if (READS.test(name)) for (const path of paths(first)) readPath(walk, call, path);
  else if (SETS.test(name)) {
    const value = /set$|^define/i.test(name) ? second : undefined;
    for (const path of paths(first)) setPath(walk, call, path, value);
  } else if (SETS_MANY.test(name)) {
    for (const { key, value } of given.flatMap((node) => entriesOf(project, { ...call, node })))
      writePath(walk, call, splitKey(key), value);
  } else if (NOTIFIES.test(name)) {
    for (const end of paths(first).map((path) => descend(call.route, path)))
      if (end && 'member' in end) walk.note('notify', end.member, call);
  } else if (name === 'getProperties') {
    const listed = first?.type === 'ArrayExpression' ? first.elements : given;
    for (const path of listed.flatMap((node) => paths(node ?? undefined))) {
      const end = descend(call.route, path);
      if (end && 'member' in end) walk.note('read', end.member, call);
      else if (end) {
        const key = path.every((each) => typeof each === 'string') ? path.join('.') : undefined;
        walk.follow({ ...call, route: [segmentOf(key), ...end.route] });
      }
    }
  } else return false;
  return true;
}

/** The instance is the value in `set(target, key, value)`, or in the object of `setProperties`. */
export function storeByAccessor(
  walk: Walk,
  call: Call,
  name: string,
  [target, key]: t.Node[],
  index: number,
): boolean {
  if (!target || !key) return false;
  // A map gives its keys back, unless it is weak.
  const isOnOther = target.type !== 'ThisExpression' && target !== call.node.arguments[0];
  if (index === 1 && name === 'set' && (key.type === 'ThisExpression' || isOnOther)) {
    const map = resolveValue(walk.home.project, { ...call, node: target });
    const made = typeof map !== 'string' && map.node.type === 'NewExpression' && map.node.callee;
    return made !== false && nodes.dottedName(made) === 'WeakMap';
  }
  // A computed read of a holder may give the instance, which is no key.
  if (index === 1 && (READS.test(name) || SETS.test(name))) return true;
  if (SETS_MANY.test(name)) {
    if (call.route.length === 0) walk.note('read', ANY_KEY, call);
    else {
      walk.follow(call);
      if (target.type !== 'ObjectExpression') store(walk, { ...call, node: target });
    }
    return true;
  }
  if (!/^(set|trySet)$/.test(name)) return false;
  for (const path of pathsOf(walk.home.project, { ...call, node: key })) {
    const route = [segmentOf(path.at(-1)), ...call.route];
    storeBelow(walk, { ...call, node: target, route }, path.slice(0, -1).map(segmentOf));
  }
  walk.follow(call);
  return true;
}
