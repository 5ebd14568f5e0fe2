// A route's template can lie where a component's would: in a pod, or below a route named `components`.
import { memoizeWeakly } from '../../core/lazy.js';
import type { EmberPackage } from '../project/package.js';
import { routesOf } from '../routing/route-map.js';

const routeNames = memoizeWeakly(
  (home: EmberPackage) => new Set(routesOf(home).flatMap(({ name }) => name ?? [])),
);

/** Whether the router has a route of this name, or Ember gives one of its routes that substate. */
export function isRouteName(home: EmberPackage, name: string): boolean {
  const parent = name.replace(/(^|[/-])(index|loading|error)$/, '');
  return (
    /^(application)?$/.test(parent) || [name, parent].some((each) => routeNames(home).has(each))
  );
}

/** Whether a file that is placed like a component's template is a route's. */
export function isRouteTemplate(home: EmberPackage, path: string): boolean {
  const name = /\/(components\/.+?)(\/template)?\.\w+$/.exec(path.slice(home.root.length))?.[1];
  return name !== undefined && isRouteName(home, name);
}
