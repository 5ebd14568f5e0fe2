// Ways to an instance that name no class: Ember's private state, and a `lookup` that is handed on.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes, nodesOfTypes, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import type { Located } from '../classes/modules.js';
import { appScripts, scriptsMatching } from '../classes/scripts.js';
import type { EmberPackage } from '../project/package.js';
import { bindPattern, followParameter } from './steps.js';
import { ELEMENT, type Route, type Walk } from './walk.js';

const INFO = [['route'], ['_route'], ['handler']];
const INFOS = INFO.map((keys) => [ELEMENT, ...keys]);

/** By property: where its value, or the result of calling it, holds an instance. */
const DOORS: Record<'route' | 'component', Record<string, string[][]>> = {
  route: {
    routeInfos: INFOS,
    currentRouteInfos: INFOS,
    handlerInfos: INFOS,
    currentHandlerInfos: INFOS,
    pivotHandler: [[]],
    getRoute: [[]],
    getHandler: [[]],
  },
  component: {
    _viewRegistry: [[ELEMENT]],
    getChildViews: [[ELEMENT]],
    getRootViews: [[ELEMENT]],
    getElementView: [[]],
  },
};

/** Ember gives these actions the route that is loading or has failed, at this position. */
const GETS_ROUTE: Record<string, number> = { loading: 1, error: 2 };

/** The router's hooks get this many lists of route infos. A route's actions of these names get fewer arguments. */
const GETS_INFOS: Record<string, number> = { didTransition: 1, willTransition: 2 };

const NAMES = [...Object.values(DOORS), GETS_ROUTE, GETS_INFOS].flatMap((each) =>
  Object.keys(each),
);
const MENTION = new RegExp(`\\b(${NAMES.join('|')}|lookup|controllerFor|cache)\\b`);

/** Each member expression, key of a pattern and member of a class that has one of those names. */
const mentionsIn = memoizeWeakly((script: Script) =>
  nodesOfTypes(script, /MemberExpression$|(Property|Method|Signature)$/).flatMap((node) => {
    const name = nodes.keyName(node);
    return name !== undefined && MENTION.exec(name)?.[0] === name ? { script, node, name } : [];
  }),
);

const mentions = memoizeWeakly((home: EmberPackage) =>
  scriptsMatching(home, appScripts(home), MENTION).flatMap(mentionsIn),
);

const TRANSITION = /\b(transition(To(Route)?)?|replace(With|Route)|followRedirects|retry)\b/;

/** A transition resolves with its route: the callbacks of its `then`, and the places that await it. */
const arrivals = memoizeWeakly((home: EmberPackage): Located[] =>
  scriptsMatching(home, appScripts(home), TRANSITION).flatMap((script) => {
    const isTransition = (node: t.Node): boolean =>
      TRANSITION.test((nodes.isCall(node) ? nodes.calleeName(node) : nodes.dottedName(node)) ?? '');
    const callbacks = findNodes(script, 'CallExpression').flatMap(({ callee, arguments: given }) =>
      nodes.isMember(callee) && nodes.keyName(callee) === 'then' && isTransition(callee.object)
        ? given.slice(0, 1)
        : [],
    );
    const awaited = findNodes(script, 'AwaitExpression').filter(({ argument }) =>
      isTransition(argument),
    );
    return [...callbacks.filter(nodes.isFunction), ...awaited].map((node) => ({ script, node }));
  }),
);

const OWNER = /owner|container|\bapp(lication)?\b|instance/i;

/** The container's cache, or a way into it that is not called on the spot. */
function opensContainer({ script, node, name }: Located & { name: string }): boolean {
  const parent = parentOf(script, node);
  if (!/^(lookup|controllerFor|cache)$/.test(name) || !parent) return false;
  if (!nodes.isMember(node)) {
    const declared = parent.type === 'ObjectPattern' ? parentOf(script, parent) : undefined;
    return declared !== undefined && name !== 'cache' && OWNER.test(script.source(declared));
  }
  if (nodes.isCall(parent) && parent.callee === node) return false;
  const owner = script.source(node.object);
  if (name === 'cache') return /container/i.test(owner);
  const isBound = nodes.isMember(parent) && /^(bind|call|apply)$/.test(nodes.keyName(parent) ?? '');
  return name === 'controllerFor' || isBound || OWNER.test(owner);
}

/** `type` is that of the object which is the instance, or holds it at `route`. */
export function followBackDoors(walk: Walk, type: string, route: Route): void {
  for (const { script, node } of type === 'route' ? arrivals(walk.home) : []) {
    if (nodes.isFunction(node)) followParameter(walk, { script, node, route }, 0);
    else walk.follow({ script, node, route });
  }
  for (const mention of mentions(walk.home)) {
    const { script, node, name } = mention;
    const here = { script, node, route };
    if (opensContainer(mention)) {
      if (type === 'controller' || (type !== 'component' && name !== 'controllerFor'))
        walk.note('escape', undefined, here);
      continue;
    }
    const handler = nodes.isMember(node) ? undefined : nodes.memberValue(node);
    const position = GETS_ROUTE[name];
    if (type === 'route' && position !== undefined && nodes.isFunction(handler))
      followParameter(walk, { script, node: handler, route, member: name }, position);
    const lists = GETS_INFOS[name] ?? 0;
    if (type === 'route' && nodes.isFunction(handler) && handler.params.length >= lists)
      for (const keys of INFOS)
        for (let index = 0; index < lists; index++)
          followParameter(walk, { script, node: handler, route: [...keys, ...route] }, index);
    for (const keys of (type === 'route' || type === 'component' ? DOORS[type][name] : []) ?? []) {
      const flow = { script, node, route: [...keys, ...route], isDirect: route.length < 2 };
      if (nodes.isMember(node)) walk.follow(flow);
      else if (handler && parentOf(script, node)?.type === 'ObjectPattern')
        bindPattern(walk, { ...flow, node: handler });
    }
  }
}
