// The terms that the parts of the access analysis share.
import type * as t from '@babel/types';
import type { Located } from '../classes/modules.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import type { Sink } from '../templates/sinks.js';
import type { Place } from '../templates/sites.js';

export interface Access {
  kind: 'read' | 'write' | 'call' | 'notify' | 'send' | 'escape';
  /** The member, or for `send` the action. Undefined where it is computed, and for an escape. */
  name: string | undefined;
  /** What a partly computed name is known to match. */
  pattern?: RegExp;
  place: Place;
  /** Undefined in a template. */
  node?: Located;
  /** What a write assigns, where one expression says. */
  value?: Located;
  /** For a write: a template binds the member to something that sets it, or with `maybe`, that may. */
  binding?: 'surely' | 'maybe';
}

/** A member's name, or what is known of a computed one. */
export type Key = string | RegExp;
export const ANY_KEY = /(?:)/;

/** The keys that lead from a value to the instance: none for the instance itself. */
export type Route = readonly string[];
/** In a route: any element of a list, or a computed key. */
export const ELEMENT = '*';

/** The call through which a function was entered. It gives parameters their values. */
export interface Frame {
  callee: t.Function;
  call: Site;
  given: t.Node[];
}

export interface Site<Node extends t.Node = t.Node> extends Located<Node> {
  frame?: Frame;
  /** The member whose macro or decorator this code belongs to. */
  member?: string;
  /** The class whose instance `this` is here. */
  self?: WholeClass;
  /** The code had the instance itself in hand, however deep it has put it since. */
  isDirect?: boolean;
}

/** An expression whose value is the instance, or holds it. */
export interface Flow<Node extends t.Node = t.Node> extends Site<Node> {
  route: Route;
}

/** A template hands a member on, so that setting it there sets it on the instance. */
export interface HandOver {
  name: Key;
  sinks: () => Sink[];
}

export interface Walk {
  home: EmberPackage;
  follow: (flow: Flow) => void;
  /** Follows every instance of a class, which holds the instance at `route`. */
  followInstances: (holder: WholeClass, route: Route) => void;
  /** Follows a part that is the same for every instance, and that `key` names. It is walked once. */
  share: (key: Route, start: (walk: Walk) => void) => void;
  /** Follows a value that becomes a member of the object which holds the instance at `route`. */
  addMember: (write: Site, value: t.Node, member: string | undefined, route: Route) => void;
  handOvers: HandOver[];
  /** Tells of each member that is called on the instance, from the start of the walk. */
  whenCalled: (listener: (key: Key) => void) => void;
  note: (
    kind: Access['kind'],
    key: Key | undefined,
    where: Site | Flow | Place,
    value?: t.Node,
  ) => void;
}

export function matches(key: Key, name: string): boolean {
  return name === ELEMENT || (typeof key === 'string' ? key === name : key.test(name));
}

/** Where a path leads from a value: to what still holds the instance, or to one of its members. */
export function descend(
  route: Route,
  path: readonly Key[],
): { route: Route } | { member: Key; isLast: boolean } | undefined {
  const isOnRoute = path.every((key, index) => matches(key, route[index] ?? ELEMENT));
  if (!isOnRoute) return undefined;
  const member = path[route.length];
  return member === undefined
    ? { route: route.slice(path.length) }
    : { member, isLast: path.length === route.length + 1 };
}

/** `items.[]` and `items.@each.name` give the list itself. */
export function upToList(path: Key[]): Key[] {
  const end = path.findIndex((key) => key === '[]' || key === '@each');
  return end < 0 ? path : path.slice(0, end);
}

export function segmentOf(key: Key | undefined): string {
  return typeof key === 'string' && !/^\d+$/.test(key) ? key : ELEMENT;
}

/**
 * Unknown code is trusted not to dig this deep through other instances. Otherwise a child that knows its parent would let
 * all its siblings escape with it.
 */
export function isDistant(route: Route): boolean {
  return depthOf(route) > 2;
}

/** A position among a call's arguments is no step away, nor is a Glimmer component's `args`. */
export function depthOf(route: Route): number {
  return route.filter((key) => !/^(\d+|args)$/.test(key)).length;
}
