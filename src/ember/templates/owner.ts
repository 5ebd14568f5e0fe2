// What `this` is in a template file: one verdict on all that render it.
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { addonsOf } from '../project/addons.js';
import { isTemplatePath } from '../project/layout.js';
import type { EmberProject } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { directRenderersOf } from './direct-renderers.js';
import { partialName, type PartialCall } from './template-users.js';

export { findModule } from './direct-renderers.js';

export type Owner = { classFiles: string[] } & (
  | { kind: 'component' | 'route'; name: string }
  | {
      kind: 'classless';
      name: string;
      hasImplicitClass: boolean;
      /** An addon that is not installed and, going by its name, may hold the class. */
      mayOverride?: string;
    }
  | { kind: 'partial'; callers: PartialCall[]; mayLackThis: boolean }
  | { kind: 'unknown' }
);

export const UNKNOWN_OWNER: Owner = { kind: 'unknown', classFiles: [] };

const owners = memoizeWeakly((project: EmberProject) =>
  memoize((path: string) => findOwner(project, path, [])),
);

export function ownerOf(project: EmberProject, path: string): Owner {
  return owners(project)(path);
}

function findOwner(project: EmberProject, path: string, trail: string[]): Owner {
  if (trail.includes(path)) return UNKNOWN_OWNER;
  const module = project.packageOf(path).moduleAt(path);
  const all = directRenderersOf(project, path);
  const components = all.filter((each) => each.kind === 'component');
  const routes = all.filter((each) => each.kind === 'route');
  const calls = all.flatMap((each) => (each.kind === 'partial' ? each.call : []));
  const classesOf = (some: { classFile?: string }[]): string[] => [
    ...new Set(some.flatMap(({ classFile }) => classFile ?? [])),
  ];
  const name = module?.name ?? components[0]?.name ?? '';
  const classFiles = classesOf(components);

  if (calls.length > 0 || (all.length === 0 && partialName(name).length < name.length)) {
    const partial = partialOwner(calls, (other) => findOwner(project, other, [...trail, path]));
    if (classFiles.length === 0) return partial;
    // A component renders it too, and gives it no block params.
    const asLayout = { path, name, scope: { binds: () => false, blocks: [] } };
    return {
      ...partial,
      callers: [...partial.callers, asLayout],
      classFiles: [...classFiles, ...partial.classFiles],
    };
  }
  if (module?.type === 'template' && classFiles.length === 0) {
    const isPlain = components.length === 0 && routes.every(({ via }) => via !== 're-export');
    return isPlain
      ? { kind: 'route', name, classFiles: classesOf(routes.filter(({ via }) => via === 'own')) }
      : { kind: 'unknown', classFiles: classesOf(routes) };
  }
  if (routes.length > 0)
    return { kind: 'unknown', classFiles: classesOf([...components, ...routes]) };
  if (classFiles.length > 0) return { kind: 'component', name, classFiles };
  if (module?.type !== 'component-template') return UNKNOWN_OWNER;
  return classlessOwner(project, path, name, module.isColocated);
}

function classlessOwner(
  project: EmberProject,
  path: string,
  name: string,
  isColocated = false,
): Owner {
  const home = project.packageOf(path);
  if (registryOf(home).registrations().names.has(`component:${name}`)) {
    return { kind: 'component', name, classFiles: [] };
  }
  return {
    kind: 'classless',
    name,
    classFiles: [],
    hasImplicitClass: !isColocated && isTemplatePath(path) && !home.hasTemplateOnlyComponents,
    mayOverride: isColocated
      ? undefined
      : addonsOf(home).missing.find((addon) => isNamedAfter(name, addon)),
  };
}

/** `power-select/trigger` is named after ember-power-select, `paper-item` after ember-paper. */
function isNamedAfter(component: string, addon: string): boolean {
  const stem = addon.replace(/^(@.*\/)?(ember-)?(cli-)?/, '').replace(/^bootstrap$/, 'bs');
  return component === stem || component.startsWith(`${stem}/`) || component.startsWith(`${stem}-`);
}

/** A partial borrows the `this` and the block params of whichever template includes it. */
function partialOwner(
  direct: PartialCall[],
  ownerAt: (path: string) => Owner,
): Owner & { kind: 'partial' } {
  const classFiles: string[] = [];
  let mayLackThis = false;
  const callers = direct.flatMap((call): PartialCall[] => {
    const owner = call.name === undefined ? UNKNOWN_OWNER : ownerAt(call.path);
    classFiles.push(...owner.classFiles);
    mayLackThis ||=
      owner.kind === 'classless'
        ? !owner.hasImplicitClass
        : owner.kind === 'partial' && owner.mayLackThis;
    if (owner.kind !== 'partial' || owner.callers.length === 0) return [call];
    return owner.callers.map((outer) => ({
      ...outer,
      scope: {
        binds: (local) => call.scope.binds(local) || outer.scope.binds(local),
        blocks: [...outer.scope.blocks, ...call.scope.blocks],
      },
    }));
  });
  return { kind: 'partial', callers, mayLackThis, classFiles: [...new Set(classFiles)] };
}
