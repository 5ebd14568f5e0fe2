// The routes and templates that use a controller, besides those of its own name.
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { mayName, namingsIn, namingsOf } from '../templates/script-mentions.js';
import { classesFor } from './container.js';

/** The routes whose `controllerName` is this controller's, also through a parent or a mixin. */
export function routesBorrowing(home: EmberPackage, controller: string): string[] {
  return borrowers(home)(controller);
}

const borrowers = memoizeWeakly((home: EmberPackage) =>
  memoize((controller: string) => findBorrowers(home, controller)),
);

function findBorrowers(home: EmberPackage, controller: string): string[] {
  const paths = namingsOf(home)
    .filter(({ via, text }) => via === 'controllerName' && text === controller)
    .map(({ path }) => path);
  if (paths.length === 0) return [];
  const own = paths.flatMap((path) => home.project.packageOf(path).moduleAt(path)?.name ?? []);
  const heirs = registryOf(home)
    .names('route')
    .filter((name) =>
      classesFor(home, 'route', name).some(({ parts }) =>
        parts.some(({ script }) => paths.includes(script.path)),
      ),
    );
  return [...new Set([...own, ...heirs])].filter((name) => name !== controller);
}

/** The further templates that routes render with a controller, whether or not it has a file. */
export function templatesRenderedWith(home: EmberPackage, controller: string): string[] {
  const byItsRoutes = [controller, ...routesBorrowing(home, controller)]
    .flatMap((name) => classesFor(home, 'route', name))
    .flatMap(({ parts }) => parts.flatMap(({ script }) => namingsIn(home.project, script.path)))
    .filter((naming) => (naming.controller ?? controller) === controller);
  const byOthers = namingsOf(home).filter(
    (naming) => naming.controller === controller || naming.computesController,
  );
  return [...byItsRoutes, ...byOthers].flatMap((naming) => {
    // A wholly computed name makes the renderers of every template unknown.
    if (!/^(render|templateName)$/.test(naming.via) || naming.text === '') return [];
    if (!naming.isComputed) return naming.text;
    return registryOf(home)
      .names('template')
      .filter((name) => mayName(naming, name));
  });
}
