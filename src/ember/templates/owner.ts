// What `this` is in a template file.
import { posix } from 'node:path';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { classOf } from '../classes/classes.js';
import { addonsOf } from '../project/addons.js';
import { resolveImport } from '../project/imports.js';
import { isTemplatePath, type EmberModule } from '../project/layout.js';
import type { EmberPackage, EmberProject } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import {
  partialCalls,
  partialName,
  remotePartialCalls,
  scriptsUsing,
  type PartialCall,
} from './template-users.js';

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
  const home = project.packageOf(path);
  const module = home.moduleAt(path);
  const ownerAt = (other: string): Owner => findOwner(project, other, [...trail, path]);
  if (module?.type === 'component-template') return componentOwner(home, path, module, ownerAt);
  if (module?.type !== 'template') return UNKNOWN_OWNER;

  const { name } = module;
  const podClass = /\/template\.\w+$/.test(path) && findModule(home, 'component', name);
  if (podClass && posix.dirname(podClass) === posix.dirname(path)) {
    return componentOwner(home, path, module, ownerAt);
  }
  const controller = findModule(home, 'controller', name);
  const isRouted = controller !== undefined || findModule(home, 'route', name) !== undefined;
  const partial = partialOwner(home, name, ownerAt, !isRouted);
  return partial ?? { kind: 'route', name, classFiles: controller ? [controller] : [] };
}

/** An addon's own file counts before it is re-exported. */
export function findModule(
  home: EmberPackage,
  type: EmberModule['type'],
  name: string,
): string | undefined {
  return registryOf(home).resolveOwn(type, name) ?? registryOf(home).addonSources(type, name)[0];
}

function componentOwner(
  home: EmberPackage,
  path: string,
  { name, isColocated }: EmberModule,
  ownerAt: (path: string) => Owner,
): Owner {
  const { project } = home;
  const registry = registryOf(home);
  const withClasses = (candidates: (string | undefined)[]): Owner | undefined => {
    const classFiles = [...new Set(candidates)].flatMap((file) =>
      file && holdsClass(project, file) ? file : [],
    );
    return classFiles.length > 0 ? { kind: 'component', name, classFiles } : undefined;
  };
  const inAddon = registry
    .addonSources('component', name)
    .filter((file) => project.packageOf(file) === home);
  // A co-located template belongs to the script beside it and to no other.
  const beside = [registry.resolveOwn('component', name), ...inAddon].filter(
    (file) => !isColocated || posix.dirname(file ?? '') === posix.dirname(path),
  );
  const ownClass = withClasses(beside.toReversed());
  if (ownClass) return ownClass;

  const users = scriptsUsing(home, path, name).flatMap((user) => {
    const isReexport = project.packageOf(user).moduleAt(user)?.type === 'component-template';
    return isReexport ? ownerAt(user).classFiles : [user];
  });
  const isAddonsOwn =
    isColocated && !path.startsWith(`${home.root}/app/`) && !path.includes('/tests/dummy/');
  const borrowed =
    withClasses([isAddonsOwn ? undefined : registry.resolve('component', name), ...users]) ??
    partialOwner(home, `components/${name}`, ownerAt, false);
  if (borrowed) return borrowed;
  if (registry.registrations().names.has(`component:${name}`)) {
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

/** False for `templateOnly()` and for a re-export of a lone template. Most files need no parse. */
function holdsClass(project: EmberProject, path: string): boolean {
  const text = project.files.read(path) ?? '';
  if (/\.extend\(|\bextends\s/.test(text) && !/template-?only/i.test(text)) return true;
  const sources = [...text.matchAll(/\bfrom\s*['"]([^'"\n]+)['"]/g)].map(
    ([, source = '']) => source,
  );
  if (
    !/template-?only/i.test(text) &&
    !sources.some((source) => resolveImport(project, path, source))
  )
    return true;
  return classOf(project, path).base !== 'template-only';
}

/** `power-select/trigger` is named after ember-power-select, `paper-item` after ember-paper. */
function isNamedAfter(component: string, addon: string): boolean {
  const stem = addon.replace(/^(@.*\/)?(ember-)?(cli-)?/, '').replace(/^bootstrap$/, 'bs');
  return component === stem || component.startsWith(`${stem}/`) || component.startsWith(`${stem}-`);
}

/** A partial borrows the `this` and the block params of whichever template includes it. */
function partialOwner(
  home: EmberPackage,
  name: string,
  ownerAt: (path: string) => Owner,
  isLikelyPartial: boolean,
): Owner | undefined {
  const calls = [...partialCalls(home), ...(isLikelyPartial ? remotePartialCalls(home) : [])];
  const named = calls.filter((call) => call.name === partialName(name));
  const computed = isLikelyPartial ? calls.filter((call) => call.name === undefined) : [];
  const direct = named.length > 0 ? named : computed;
  if (direct.length === 0 && partialName(name) === name) return undefined;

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
