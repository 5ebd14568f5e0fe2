// Those that render a template file by its place, by an import or as a partial.
import { posix } from 'node:path';
import { memoize, memoizeWeakly, once } from '../../core/lazy.js';
import { isTemplatePath, type EmberModule } from '../project/layout.js';
import type { EmberPackage, EmberProject } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { quotedNames } from './quoted-names.js';
import * as mentions from './script-mentions.js';
import {
  inlinePartialCalls,
  partialCalls,
  partialName,
  remotePartialCalls,
  type PartialCall,
} from './template-users.js';

export type Via = 'own' | 're-export' | 'layout' | 'inherited' | mentions.Naming['via'];

export type Renderer =
  /** `classFile` is the controller. `file` is the script that names the template, if one does. */
  | { kind: 'route'; via: Via; name: string; classFile?: string; file?: string }
  /** A class that the resolver does not know, such as a mixin, has no name. */
  | { kind: 'component'; via: Via; name?: string; classFile?: string }
  | { kind: 'partial'; call: PartialCall }
  /** `file` computes a name that may be this template's, or uses the template in some other way. */
  | { kind: 'unknown'; via: Via; file: string };

const direct = memoizeWeakly((project: EmberProject) =>
  memoize((path: string) => findRenderers(project, path, [])),
);

/** Less the subclasses, and the routes that name the template, which cost more to find. */
export function directRenderersOf(project: EmberProject, path: string): Renderer[] {
  return direct(project)(path);
}

/** An addon's own file counts before it is re-exported. */
export function findModule(
  home: EmberPackage,
  type: EmberModule['type'],
  name: string,
): string | undefined {
  return registryOf(home).resolveOwn(type, name) ?? registryOf(home).addonSources(type, name)[0];
}

function findRenderers(project: EmberProject, path: string, trail: string[]): Renderer[] {
  if (trail.includes(path)) return [];
  const home = project.packageOf(path);
  const module = home.moduleAt(path);
  const importers = mentions.importersOf(home, path).flatMap((file): Renderer[] => {
    const importer = project.packageOf(file).moduleAt(file);
    if (!importer?.type.endsWith('template')) return [componentAt(project, file, 'layout')];
    // An addon hands its template to the app under the same name.
    const isSame = importer.name === module?.name && importer.type === module.type;
    return findRenderers(project, file, [...trail, path]).map((each) =>
      each.kind !== 'partial' && each.via === 'own' && !isSame
        ? { ...each, via: 're-export' }
        : each,
    );
  });
  if (module?.type === 'component-template') {
    // The routes below one that is named `components` have their templates in the same place.
    const isRoutes =
      !module.isColocated && hasComponentsRoute(home) && mayBeInRouter(home, module.name);
    const route = isRoutes ? [ownRoute(home, `components/${module.name}`)] : [];
    return componentRenderers(home, path, module, [...importers, ...route]);
  }
  if (module?.type !== 'template') return importers;

  const { name } = module;
  const podClass = /\/template\.\w+$/.test(path) && findModule(home, 'component', name);
  const route = ownRoute(home, name);
  const isRouted = route.classFile !== undefined || findModule(home, 'route', name) !== undefined;
  if (podClass && posix.dirname(podClass) === posix.dirname(path))
    return componentRenderers(home, path, module, isRouted ? [...importers, route] : importers);
  const others = [...importers, ...partialCallers(home, name, !isRouted)];
  const isRoutes =
    isRouted ||
    (others.length === 0 ? partialName(name).length === name.length : mayBeInRouter(home, name));
  return isRoutes ? [route, ...others] : others;
}

function ownRoute(home: EmberPackage, name: string): Renderer & { kind: 'route' } {
  return { kind: 'route', via: 'own', name, classFile: findModule(home, 'controller', name) };
}

const hasComponentsRoute = memoizeWeakly((home: EmberPackage) => mayBeInRouter(home, 'components'));

/** A route needs no file of its own. */
function mayBeInRouter(home: EmberPackage, name: string): boolean {
  const last = posix.basename(name);
  if (/^(application|index)$|(^|[-_])(loading|error)$/.test(last)) return true;
  const word = last.replace(/[-_]/g, '').toLowerCase();
  return home
    .sourceFiles(/\/(router|routes)\.[jt]s$/)
    .some((path) =>
      new RegExp(`['"\`./]${word.replace(/\W/g, '\\$&')}['"\`]`, 'i').test(
        (home.project.files.read(path) ?? '').replace(/[-_]/g, ''),
      ),
    );
}

export function componentAt(project: EmberProject, file: string, via: Via): Renderer {
  const module = project.packageOf(file).moduleAt(file);
  return {
    kind: 'component',
    via,
    name: module?.type === 'component' ? module.name : undefined,
    classFile: mentions.holdsClass(project, file) ? file : undefined,
  };
}

function componentRenderers(
  home: EmberPackage,
  path: string,
  { name, isColocated }: EmberModule,
  importers: Renderer[],
): Renderer[] {
  const { project } = home;
  const registry = registryOf(home);
  const isClass = (file: string | undefined): file is string =>
    file !== undefined && mentions.holdsClass(project, file);
  const inAddon = registry
    .addonSources('component', name)
    .filter((file) => project.packageOf(file) === home);
  // A co-located template belongs to the script beside it and to no other.
  const beside = [...inAddon.toReversed(), registry.resolveOwn('component', name)]
    .filter((file) => !isColocated || posix.dirname(file ?? '') === posix.dirname(path))
    .filter(isClass);
  const isAddonsOwn =
    isColocated && !path.startsWith(`${home.root}/app/`) && !path.includes('/tests/dummy/');
  const classes =
    beside.length > 0 || isAddonsOwn
      ? beside
      : [registry.resolve('component', name)].filter(isClass);
  const own = (classes.length > 0 ? classes : [undefined]).map((classFile): Renderer => ({
    kind: 'component',
    via: 'own',
    name,
    classFile,
  }));
  // A name cannot reach a co-located template. A wholly computed one counts only where `this.` is safe anyway.
  const isImplicit = classes.length === 0 && !home.hasTemplateOnlyComponents;
  const named = (isColocated ? [] : mentions.componentTemplateNamings(home, isImplicit)).filter(
    (naming) => mentions.mayName(naming, `components/${name}`),
  );
  return [
    ...own,
    ...importers,
    ...named.map(({ path: file }): Renderer =>
      isTemplatePath(file)
        ? { kind: 'unknown', via: 'layoutName', file }
        : componentAt(project, file, 'layoutName'),
    ),
    ...partialCallers(home, `components/${name}`, false),
  ];
}

/** A computed name counts where its start fits, a string spells it, or nothing else uses the file. */
function partialCallers(home: EmberPackage, name: string, isLikelyPartial: boolean): Renderer[] {
  const wanted = partialName(name);
  // Links spell the name of a route, so such a string shows nothing.
  const isSpelled = once(() =>
    name.startsWith('components/')
      ? mentions
          .componentTemplateNamings(home, true)
          .some((naming) => mentions.mayName(naming, name))
      : isLikelyPartial && !mayBeInRouter(home, name) && quotedNames(home).has(wanted),
  );
  const isSought = isLikelyPartial || (name.startsWith('components/') && isSpelled());
  const calls = [
    ...partialCalls(home),
    ...inlinePartialCalls(home),
    ...(isSought ? remotePartialCalls(home) : []),
  ];
  const named = calls.filter((call) => call.name === wanted);
  const computed = calls.filter(({ name: known, start, path }) => {
    if (known !== undefined) return false;
    const isOnlyUse =
      isLikelyPartial && named.length === 0 && !home.project.packageOf(path).isInstalled;
    return isOnlyUse || (start ? wanted.startsWith(start) : isSpelled());
  });
  return [...named, ...computed].map((call) => ({ kind: 'partial', call }));
}
