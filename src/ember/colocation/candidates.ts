// The component templates that do not lie beside a class, and where each would go.
import { posix } from 'node:path';
import { memoizeWeakly } from '../../core/lazy.js';
import { isInside } from '../../project/paths.js';
import { withoutExtension } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { dynamicInvocationsOf, invocationsOf } from '../templates/invocations.js';
import { quotedNames } from '../templates/quoted-names.js';
import { mayName, namingsOf } from '../templates/script-mentions.js';
import { isRouteName, isRouteTemplate } from './routes.js';

export interface Candidate {
  home: EmberPackage;
  name: string;
  template: string;
  /** The `app/` or `addon/` folder that holds it. */
  tree: string;
  /** The component's script in the same tree. */
  script?: string;
  /** Where the template and the script will be, less the extension. */
  stem: string;
  /** The scripts in an addon's `app/` that hand the template to the resolver. */
  reexports: string[];
  /** Whether the resolver finds it. Otherwise only an import does. */
  isResolved: boolean;
}

const POD_FILE = /\/(component|template)\.\w+$/;
export const isPodFile = (path: string): boolean => POD_FILE.test(path);

/** The source of a script that does nothing but hand on another's default export. */
export function reexportedBy({ project }: EmberPackage, path: string): string | undefined {
  const script = project.files.script(path);
  const [first, second, third] = script?.ast.program.body ?? [];
  if (first?.type === 'ExportNamedDeclaration' && !second && first.specifiers.length === 1) {
    const [only] = first.specifiers;
    const isDefault = only && script?.source(only) === 'default';
    return isDefault ? first.source?.value : undefined;
  }
  if (second?.type !== 'ExportDefaultDeclaration' || third) return undefined;
  const { declaration } = second;
  const imported = declaration.type === 'Identifier' && script?.imports.get(declaration.name);
  return imported && imported.name === 'default' ? imported.source : undefined;
}

/** The scripts of each component in a tree, a pod's first. */
function scriptsIn(home: EmberPackage, tree: string, type: string): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const path of home.project.files.list(tree).filter((each) => /\.g?[jt]s$/.test(each))) {
    const module = home.moduleAt(path);
    if (module?.type !== type) continue;
    const others = found.get(module.name) ?? [];
    found.set(module.name, isPodFile(path) ? [path, ...others] : [...others, path]);
  }
  return found;
}

function componentNameAt(home: EmberPackage, path: string): string | undefined {
  const module = home.moduleAt(path);
  const registry = registryOf(home);
  if (module?.type === 'component-template') {
    const { name, isColocated } = module;
    const isRoutesOnly =
      isRouteTemplate(home, path) &&
      !registry.resolve('component', name) &&
      invocationsOf(home, name).length === 0;
    return isColocated || isRoutesOnly ? undefined : name;
  }
  if (module?.type !== 'template' || !isPodFile(path)) return undefined;
  const { name } = module;
  if (registry.resolve('route', name) ?? registry.resolve('controller', name)) return undefined;
  const hasClass = ['js', 'ts'].some((extension) =>
    home.project.files.isFile(`${posix.dirname(path)}/component.${extension}`),
  );
  return hasClass || (registry.isComponent(name) && isInvoked(home, name)) ? name : undefined;
}

/** A computed name counts if a part of it is spelled out, or if a string names the component. */
function isInvoked(home: EmberPackage, name: string): boolean {
  if (invocationsOf(home, name).length > 0) return true;
  return (
    !isRouteName(home, name) &&
    !namingsOf(home).some((naming) => mayName(naming, name)) &&
    dynamicInvocationsOf(home, name).some(
      ({ callees }) =>
        callees.some(({ prefix, suffix }) => prefix || suffix) || quotedNames(home).has(name),
    )
  );
}

function candidatesIn(home: EmberPackage, tree: string): Candidate[] {
  const { files } = home.project;
  const all = files.list(tree);
  const scripts = scriptsIn(home, tree, 'component');
  const isInAddon = tree === `${home.root}/addon`;
  const handedOn = isInAddon
    ? scriptsIn(home, `${home.root}/app`, 'component-template')
    : undefined;
  const named = all
    .filter((path) => /\.(hbs|handlebars)$/.test(path))
    .flatMap((template) => {
      const name = componentNameAt(home, template);
      return name === undefined ? [] : { name, template };
    });
  // Where pods hold styles or tests too, the folders stay, and so all pods become `index` files.
  const pods = new Set(
    named
      .filter(({ template }) => isPodFile(template) && isInside(`${tree}/components`, template))
      .map(({ template }) => posix.dirname(template)),
  );
  const keepsFolders = all.some((path) => pods.has(posix.dirname(path)) && !isPodFile(path));

  return named.map(({ name, template }) => {
    const [script] = scripts.get(name) ?? [];
    const isNested = keepsFolders && isPodFile(script ?? template);
    const stem =
      script && !isPodFile(script)
        ? withoutExtension(script)
        : `${tree}/components/${name}${isNested ? '/index' : ''}`;
    const reexports = handedOn?.get(name) ?? [];
    const isResolved = !isInAddon || home.isEngine || reexports.length > 0;
    return { home, name, template, tree, script, stem, reexports, isResolved };
  });
}

/** Those of the package, its host and their in-repo addons. */
export const candidatesOf = memoizeWeakly((app: EmberPackage): Candidate[] =>
  app
    .family()
    .filter((member) => !member.isV2Addon)
    .flatMap((member) => member.trees.flatMap((tree) => candidatesIn(member, tree))),
);
