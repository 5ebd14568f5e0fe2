// All that render a template file, and so lend it their `this`.
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { memberValue } from '../../syntax/script/nodes.js';
import { classOf } from '../classes/classes.js';
import { resolveValue } from '../classes/modules.js';
import { resolveImport, specifiersIn } from '../project/imports.js';
import { isTemplatePath, withoutExtension } from '../project/layout.js';
import type { EmberPackage, EmberProject } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import * as mentions from './script-mentions.js';
import { componentAt, directRenderersOf, findModule, type Renderer } from './direct-renderers.js';

export type { Renderer } from './direct-renderers.js';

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
        [...all, ...heirs(home, all, module?.name)].map((each) => [JSON.stringify(each), each]),
      ).values(),
    ];
  }),
);

export function renderersOf(project: EmberProject, templatePath: string): Renderer[] {
  return complete(project)(templatePath);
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
    // A route that names its own template hands that name on to its subclasses.
    if (route === name && naming.controller === undefined)
      return [
        { kind: 'route', via: 'own', name, file, classFile: findModule(home, 'controller', name) },
      ];
    // `render` takes the controller that is named like the template, if there is one.
    const byTemplate = via === 'render' && findModule(home, 'controller', name) ? name : undefined;
    const chosen = namings.find((other) => other.path === file && other.via === 'controllerName');
    return asRoute(route, naming.controller ?? byTemplate ?? chosen?.text ?? route);
  });
}

/** Subclasses and re-exports, which get a co-located template, `layout` or `templateName` too. */
function heirs(home: EmberPackage, renderers: Renderer[], template?: string): Renderer[] {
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
  // `render` takes the controller that is named like the template in a subclass too.
  const namesake = template === undefined ? undefined : findModule(home, 'controller', template);
  const withNamesake = new Set(
    [...parents].filter((file) => {
      const own = renderers.flatMap((each) =>
        each.kind === 'route' && each.file === file ? each : [],
      );
      return (
        namesake &&
        own.length > 0 &&
        own.every((each) => each.via === 'render' && each.classFile === namesake)
      );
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
        if (mayDeriveFrom(project, file, parent))
          found.push({ kind: 'unknown', via: 'inherited', file });
        continue;
      }
      if (module?.type === 'component' && colocatedWith(project, file)) continue;
      parents.add(file);
      if (withNamesake.has(parent)) withNamesake.add(file);
      found.push(
        module?.type === 'route'
          ? {
              kind: 'route',
              via: 'inherited',
              name: module.name,
              file,
              classFile: withNamesake.has(parent)
                ? namesake
                : findModule(home, 'controller', module.name),
            }
          : componentAt(project, file, 'inherited'),
      );
    }
  }
  return found;
}

/** Whether a script that imports a class may make or register another out of it. */
function mayDeriveFrom(project: EmberProject, file: string, parent: string): boolean {
  if (!/\.extend\(|\bextends\s|\bregister\(/.test(project.files.read(file) ?? '')) return false;
  const imports = project.files.script(file)?.imports.values();
  return (
    !imports ||
    [...imports].some(
      ({ name, source }) =>
        /^(default|\*)$/.test(name) && resolveImport(project, file, source) === parent,
    )
  );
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
  // A `layout` may come through any module that re-exports it.
  const layouts = (classOf(project, classFile).members.get('layout') ?? []).flatMap((member) => {
    const value = resolveValue(project, {
      ...member,
      node: memberValue(member.node) ?? member.node,
    });
    return typeof value === 'string' && isTemplatePath(value) && project.files.isFile(value)
      ? value
      : [];
  });
  return [
    ...new Set([...own, ...(project.files.isFile(pod) ? [pod] : []), ...inherited, ...layouts]),
  ];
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
  const imported = specifiersIn({ project }, path).flatMap((specifier) => {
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
