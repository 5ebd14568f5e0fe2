// Whether a name is a route's. A template of any other name has a renderer that files may not show.
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { routerScripts, routesOf } from './route-map.js';

/** Ember declares these by itself, at the top and for each route. */
const IMPLICIT = /(^|\/)index$|(^|[/_-])(loading|error)$/;

/** A route that the map does not spell out counts if it has a class. */
export function mayBeRoute(home: EmberPackage, name: string): boolean {
  const plain = name.replaceAll('_', '-');
  return (
    /^(application|)$/.test(plain) ||
    routerScripts(home).length === 0 ||
    routesOf(home).some((route) => route.name === plain) ||
    registryOf(home).resolve('route', name) !== undefined ||
    (IMPLICIT.test(plain) && mayBeRoute(home, plain.replace(IMPLICIT, '')))
  );
}
