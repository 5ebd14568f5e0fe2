// All that render a template file, and so lend it their `this`.
import { posix } from 'node:path';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { classOf } from '../classes/classes.js';
import { resolveImport } from '../project/imports.js';
import { isTemplatePath, withoutExtension, type EmberModule } from '../project/layout.js';
import type { EmberPackage, EmberProject } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import * as mentions from './script-mentions.js';
import {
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

const complete = memoizeWeakly((project: EmberProject) =>
  memoize((path: string): Renderer[] => {
    const home = project.packageOf(path);
    const found = directRenderersOf(project, path);
    const names = found.flatMap((each) => (each.kind === 'route' ? each.name : []));
    const module = home.moduleAt(path);
    if (module?.type === 'template') names.push(module.name);
    if (module?.type === 'component-template' && !module.isColocated)
      names.push(`components/${module.name}`);
    const all = [...found, ...[...new Set(names)].flatMap((name) => namers(home, name))];
    return [
      ...new Map(
        [...all, ...heirs(home, all)].map((each) => [JSON.stringify(each), each]),
      ).values(),
    ];
  }),
);

export function renderersOf(project: EmberProject, templatePath: string): Renderer[] {
  return complete(project)(templatePath);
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
  if (module?.type === 'component-template')
    return componentRenderers(home, path, module, importers);
  if (module?.type !== 'template') return importers;

  const { name } = module;
  const podClass = /\/template\.\w+$/.test(path) && findModule(home, 'component', name);
  if (podClass && posix.dirname(podClass) === posix.dirname(path)) {
    return componentRenderers(home, path, module, importers);
  }
  const classFile = findModule(home, 'controller', name);
  const isRouted = classFile !== undefined || findModule(home, 'route', name) !== undefined;
  const others = [...importers, ...partialCallers(home, name, !isRouted)];
  const isRoutes =
    isRouted ||
    (others.length === 0 ? partialName(name).length === name.length : mayBeInRouter(home, name));
  return isRoutes ? [{ kind: 'route', via: 'own', name, classFile }, ...others] : others;
}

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

function componentAt(project: EmberProject, file: string, via: Via): Renderer {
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
  const named = (isColocated ? [] : mentions.componentTemplateNamings(home)).filter(
    (naming) =>
      mentions.mayName(naming, `components/${name}`) &&
      (naming.text !== 'components/' || (classes.length === 0 && !home.hasTemplateOnlyComponents)),
  );
  return [
    ...own,
    ...importers,
    ...named.map((naming) => componentAt(project, naming.path, 'layoutName')),
    ...partialCallers(home, `components/${name}`, false),
  ];
}

function partialCallers(home: EmberPackage, name: string, isLikelyPartial: boolean): Renderer[] {
  const calls = [...partialCalls(home), ...(isLikelyPartial ? remotePartialCalls(home) : [])];
  const named = calls.filter((call) => call.name === partialName(name));
  const computed = isLikelyPartial ? calls.filter((call) => call.name === undefined) : [];
  return (named.length > 0 ? named : computed).map((call) => ({ kind: 'partial', call }));
}

function namers(home: EmberPackage, name: string): Renderer[] {
  const { project } = home;
  const namings = mentions.namingsOf(home);
  return namings.flatMap((naming): Renderer[] => {
    const { path: file, via } = naming;
    const module = project.packageOf(file).moduleAt(file);
    const route = module?.type === 'route' ? module.name : undefined;
    const asRoute = (name: string, controller: string): Renderer[] => [
      { kind: 'route', via, name, file, classFile: findModule(home, 'controller', controller) },
    ];
    if (via === 'controllerName') {
      if (route !== name || naming.text === name) return [];
      return naming.isComputed ? [{ kind: 'unknown', via, file }] : asRoute(name, naming.text);
    }
    if (!mentions.mayName(naming, name)) return [];
    if (via === 'layoutName' && !naming.isComputed) return [componentAt(project, file, via)];
    // A route does not render a component's template by chance.
    if (naming.text === '' && /^(render|templateName)$/.test(via) && name.startsWith('components/'))
      return [];
    if (naming.isComputed || route === undefined || via === 'lookup')
      return [{ kind: 'unknown', via, file }];
    if (route === name && naming.controller === undefined) return [];
    // `render` takes the controller that is named like the template, if there is one.
    const byTemplate = via === 'render' && findModule(home, 'controller', name) ? name : undefined;
    const chosen = namings.find((other) => other.path === file && other.via === 'controllerName');
    return asRoute(route, naming.controller ?? byTemplate ?? chosen?.text ?? route);
  });
}

/** Subclasses and re-exports, which get a co-located template, `layout` or `templateName` too. */
function heirs(home: EmberPackage, renderers: Renderer[]): Renderer[] {
  const { project } = home;
  const found: Renderer[] = [];
  const parents = new Set(
    renderers.flatMap((each) => {
      if (each.kind === 'route') return each.file ?? [];
      if (each.kind !== 'component') return [];
      const { classFile, name = '', via } = each;
      // The resolver finds a template by the component's name, which a subclass does not share.
      const isByName =
        via === 'own' &&
        !registryOf(home)
          .addonSources('component-template', name)
          .concat(registryOf(home).resolve('component-template', name) ?? [])
          .some((path) => project.packageOf(path).moduleAt(path)?.isColocated);
      return isByName ? [] : (classFile ?? findModule(home, 'component', name) ?? []);
    }),
  );
  for (const parent of parents) {
    for (const file of mentions.importersOf(home, parent)) {
      if (parents.has(file)) continue;
      const { parts, isComplete } = classOf(project, file);
      const isHeir =
        parts.some(({ script }) => parents.has(script.path)) ||
        classOf(project, parent).parts.length === 0;
      if (!isHeir && isComplete) continue;
      const module = project.packageOf(file).moduleAt(file);
      if (!isHeir) {
        if (/\.extend\(|\bextends\s|\bregister\(/.test(project.files.read(file) ?? ''))
          found.push({ kind: 'unknown', via: 'inherited', file });
        continue;
      }
      if (module?.type === 'component' && colocatedWith(project, file)) continue;
      parents.add(file);
      found.push(
        module?.type === 'route'
          ? {
              kind: 'route',
              via: 'inherited',
              name: module.name,
              file,
              classFile: findModule(home, 'controller', module.name),
            }
          : componentAt(project, file, 'inherited'),
      );
    }
  }
  return found;
}

function colocatedWith(project: EmberProject, script: string): string | undefined {
  const path = `${withoutExtension(script)}.hbs`;
  return project.files.isFile(path) ? path : undefined;
}

/** The files with a template that the class may render: `.hbs` files, and scripts that hold one. */
export function templatesOf(
  project: EmberProject,
  classFile: string,
  home = project.packageOf(classFile),
): string[] {
  const module = project.packageOf(classFile).moduleAt(classFile);
  const registry = registryOf(home);
  const byName = (name: string): string[] => {
    const [type, rest] = name.startsWith('components/')
      ? (['component-template', name.slice('components/'.length)] as const)
      : (['template', name] as const);
    const found = registry.resolve(type, rest) ?? registry.addonSources(type, rest)[0];
    return found ? templatesBehind(project, found) : [];
  };
  if (module?.type === 'controller') {
    const named = mentions
      .namingsOf(home)
      .flatMap(({ path, via, text }) =>
        via === 'controllerName' ? (project.packageOf(path).moduleAt(path)?.name ?? []) : text,
      );
    return [...new Set([module.name, ...named].flatMap(byName))].filter((path) =>
      renderersOf(project, path).some(
        (each) => each.kind === 'route' && each.classFile === classFile,
      ),
    );
  }
  const scripts = new Set([
    classFile,
    ...classOf(project, classFile).parts.map(({ script }) => script.path),
  ]);
  const inherited = [...scripts].flatMap((path) => [
    ...templatesBehind(project, path),
    ...mentions
      .namingsIn(project, path)
      .flatMap(({ text, isComputed }) => (isComputed ? [] : byName(text))),
  ]);
  const pod = /\/component\.\w+$/.test(classFile)
    ? classFile.replace(/component\.\w+$/, 'template.hbs')
    : '';
  const own = module?.type === 'component' ? byName(`components/${module.name}`) : [];
  return [...new Set([...own, ...(project.files.isFile(pod) ? [pod] : []), ...inherited])];
}

/** A template itself, or those that a script holds, imports, re-exports or has beside it. */
export function templatesBehind(
  project: EmberProject,
  path: string,
  seen = new Set<string>(),
): string[] {
  if (isTemplatePath(path)) return [path];
  if (seen.has(path)) return [];
  seen.add(path);
  const text = project.files.read(path) ?? '';
  const isReexport = !/\.extend\(|\bextends\s|Mixin\.create\(/.test(text);
  const imported = mentions.specifiersIn(text).flatMap((specifier) => {
    const target = resolveImport(project, path, specifier);
    const isFollowed =
      target && (isReexport || isTemplatePath(target) || target.includes('/templates/'));
    return isFollowed ? templatesBehind(project, target, seen) : [];
  });
  const holdsOne =
    /\bhbs\s*[`(]|precompileTemplate\(|<template|createTemplateFactory|HTMLBars\.template\(/.test(
      text,
    );
  return [...(holdsOne ? [path] : []), ...[colocatedWith(project, path) ?? []].flat(), ...imported];
}
