// What the functions behind an action do: how many arguments they see, and whether they bubble.
import type * as t from '@babel/types';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import { parentOf } from '../../syntax/script/query.js';
import { accessesOf } from '../access/accesses.js';
import { handlersOf, methodsOf } from '../access/callees.js';
import type { Site } from '../access/walk.js';
import { emberNameOf } from '../classes/ember-names.js';
import { familyScripts } from '../classes/scripts.js';
import { wholeClass, wholeClassAt, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { mayReturnTrue } from '../send-action/senders.js';
import { invocationsOfClass } from '../send-action/values.js';
import { arityOf } from '../templates/built-in-listeners.js';
import {
  actionMethodsOf,
  declares,
  entriesOf,
  hidesActions,
  isRead,
  mayBeReplaced,
} from './declarations.js';

export type Handlers = Site<t.Function>[];

const HANDS_UP = /\bthis\._super(\(\.\.\.|\.apply\(this, *)arguments\)/g;

/** Any other decorator may put a function of its own in the method's place. */
export function isWrapped({ script, node, self }: Handlers[number]): boolean {
  const parent = parentOf(script, node);
  const member = parent?.type === 'ClassProperty' ? parent : node;
  return nodes.decoratorsOf(member).some((each) => {
    const origin = originOf(script, nodes.isCall(each) ? each.callee : each);
    const name = self && emberNameOf(self.home.project, { script, node: each });
    return name !== 'action' && !origin?.module?.startsWith('ember-concurrency');
  });
}

/** What a handler hands to `_super` is seen by another handler of its class, which counts too. */
function seenByOne(handler: Handlers[number]): number {
  if (isWrapped(handler)) return Infinity;
  const { script, node, self } = handler;
  const source = script.source(node);
  const rest = source.replace(HANDS_UP, '');
  const onlyHandsUp = rest !== source && !/\barguments\b/.test(rest) && self && isRead(self);
  return onlyHandsUp && node.params.every(({ type }) => type !== 'RestElement')
    ? node.params.length
    : arityOf(node);
}

/** How many arguments the functions can see. Unknown ones see all. */
export function seenBy(handlers: Handlers | undefined): number {
  return handlers?.length ? Math.max(...handlers.map(seenByOne)) : Infinity;
}

export function usesThis(fn: t.Function): boolean {
  return (
    fn.type !== 'ArrowFunctionExpression' &&
    nodes.someNode(fn, ({ type }) => type === 'ThisExpression' || type === 'Super')
  );
}

/** A route with no file has what `Route.reopen` gives it. */
export const routesIn = memoizeWeakly((home: EmberPackage): WholeClass[] => [
  wholeClass(home, 'Ember.Route'),
  ...familyScripts(home)
    .filter((path) => home.project.packageOf(path).moduleAt(path)?.type === 'route')
    .map((path) => wholeClassAt(home, path)),
]);

const routesWith = memoizeWeakly((home: EmberPackage) =>
  memoize((name: string) =>
    routesIn(home).filter((route) => declares(route, name) || hidesActions(route)),
  ),
);

export const routeHandlers = (home: EmberPackage, name: string): Handlers | undefined =>
  ownHandlers(routesWith(home)(name), name);

/** Whether `send` goes on to something other than the routes, or is not Ember's. */
export const hasOwnTarget = memoizeWeakly(
  (whole: WholeClass): boolean =>
    whole.members.has('target') ||
    whole.members.has('send') ||
    accessesOf(whole, 'target').some(({ kind, name }) => kind === 'write' && name === 'target') ||
    invocationsOfClass(whole).some(({ named }) => named.has('target')),
);

export const goesToRoute = ({ home, roots }: WholeClass, name: string): boolean =>
  roots.has('Controller') && routesWith(home)(name).some((route) => declares(route, name));

/** Whether an action that the class does not end may reach another handler. */
export function goesFurther(whole: WholeClass, name: string): boolean {
  const { home, roots } = whole;
  return hasOwnTarget(whole) || (roots.has('Controller') && routesWith(home)(name).length > 0);
}

/** Whether `send` may do more than call the classes' own handler. */
export function mayBubble(classes: WholeClass[], name: string): boolean {
  return classes.some((whole) => {
    if (whole.members.has('send')) return true;
    const handlers = readHandlers(whole, name);
    if (handlers.length > 0 && !handlers.some(({ node }) => mayReturnTrue(node))) return false;
    return goesFurther(whole, name);
  });
}

/** All that `send(name)` may run. Undefined where that is not known. */
export function handlersOnSend(classes: WholeClass[], name: string): Handlers | undefined {
  const found = classes.map((whole) => {
    if (declares(whole, name) && !mayBubble([whole], name)) return ownHandlers([whole], name);
    if (hasOwnTarget(whole) || !isRead(whole)) return undefined;
    const routes = whole.roots.has('Controller') ? routesWith(whole.home)(name) : [];
    return ownHandlers([...(declares(whole, name) ? [whole] : []), ...routes], name);
  });
  return found.every((each) => each !== undefined) ? found.flat() : undefined;
}

/** `handlersOf` leaves out what it cannot read, and that may be the very one that runs. */
function readHandlers(whole: WholeClass, name: string): Handlers {
  const handlers = handlersOf([whole], name);
  const methods = methodsOf([whole], name);
  const isAll =
    handlers.length - (methods?.length ?? 0) >= entriesOf(whole, name).length &&
    (methods !== undefined || actionMethodsOf(whole, name).length === 0) &&
    !handlers.some(isWrapped) &&
    !mayBeReplaced(whole, name);
  return isAll ? handlers : [];
}

/** The classes' own handlers. Undefined where one cannot be read. */
export function ownHandlers(classes: WholeClass[], name: string): Handlers | undefined {
  const found = classes.map((whole) => readHandlers(whole, name));
  return found.every((each) => each.length > 0) ? found.flat() : undefined;
}
