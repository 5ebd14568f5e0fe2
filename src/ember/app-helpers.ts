// A small helper for a rewrite to call: one that the app has, or one that is added once.
import { memoize, memoizeWeakly } from '../core/lazy.js';
import type { FileEdit } from '../core/usage.js';
import { TEMPLATE_PATH } from '../syntax/source-file.js';
import { HELPER_SOURCES, type HelperPurpose, type HelperSource } from './app-helper-sources.js';
import { addonsOf } from './project/addons.js';
import { newReExport, newScript } from './project/new-scripts.js';
import type { EmberPackage } from './project/package.js';
import { registryOf } from './project/registry.js';
import { hasAddon } from './templates/addon-syntax.js';

export type { HelperPurpose } from './app-helper-sources.js';

export interface AppHelper {
  name: string;
  /** Empty where the helper is there. Give them to each usage that writes the name. */
  fileEdits: FileEdit[];
}

interface Asker {
  home: EmberPackage;
  file: { path: string };
  isStrict?: boolean;
}

/**
 * Undefined where no helper can be added: in strict mode, in a v2 addon, or with every name taken.
 * `ownOnly` passes over an addon's helper, whose `pick` drops the result and further arguments.
 */
export function appHelper(
  { home, file, isStrict }: Asker,
  purpose: HelperPurpose,
  { ownOnly = false } = {},
): AppHelper | undefined {
  if (isStrict || home.isV2Addon) return undefined;
  const { withTasks, ...plain } = HELPER_SOURCES[purpose];
  const source =
    withTasks && hasAddon(home, 'ember-concurrency') ? { ...plain, js: withTasks } : plain;
  const owner = home.isEngine ? home : (home.host() ?? home);
  const isTest = owner.isAddon && !owner.isEngine && file.path.startsWith(`${owner.root}/tests/`);
  const isShared = owner.isAddon && !owner.isEngine && !isTest;
  // An addon's helpers share one namespace with those of every app that uses it.
  const prefix = isShared ? `${owner.name.replace(/^(@.*\/)?(ember-)?(cli-)?/, '')}-` : '';
  const names = source.names.map((name) => prefix + name);
  const known = names.find((name) => isOurs(owner, name, source));
  if (known) return { name: known, fileEdits: [] };
  const [usual = ''] = source.names;
  if (!ownOnly && !isShared && isFromAddon(owner, usual, source))
    return { name: usual, fileEdits: [] };

  const name = names.find((each) => isFree(owner, each, source));
  if (!name) return undefined;
  const tree = isTest ? 'tests/dummy/app' : owner.isAddon ? 'addon' : 'app';
  const typed = prefersTypeScript(owner) ? source.ts : undefined;
  const path = `${owner.root}/${tree}/helpers/${name}.${typed ? 'ts' : 'js'}`;
  const fileEdits: FileEdit[] = [newScript(owner, path, typed ?? source.js)];
  if (isShared) {
    const module = `${owner.config().moduleName}/helpers/${name}`;
    fileEdits.push(newReExport(owner, `${owner.root}/app/helpers/${name}.js`, module));
  }
  return { name, fileEdits };
}

/** The code less its comments and all that a formatter may change. */
const gist = (text: string): string => text.replace(/\/\/.*|\b(let|const)\b|[\s;,()'"]/g, '');

function isOurs(
  owner: EmberPackage,
  name: string,
  { js, ts = js, wider = js }: HelperSource,
): boolean {
  const registry = registryOf(owner);
  const resolved = registry.resolve('helper', name);
  const [inAddon] = owner.isAddon ? registry.addonSources('helper', name) : [];
  const text = resolved && owner.project.files.read(inAddon ?? resolved);
  return Boolean(text) && [js, ts, wider].map(gist).includes(gist(text ?? ''));
}

function isFromAddon(owner: EmberPackage, name: string, { addons = [] }: HelperSource): boolean {
  const path = registryOf(owner).resolve('helper', name);
  const addon = path && owner.project.packageOf(path).name;
  if (!addon || !addons.includes(addon) || !owner.dependencyNames().includes(addon)) return false;
  // Options in the build may leave the helper out.
  return !owner.project.files.read(`${owner.root}/ember-cli-build.js`)?.includes(addon);
}

function isFree(owner: EmberPackage, name: string, { names, addons = [] }: HelperSource): boolean {
  const registry = registryOf(owner);
  const mayBeInAddon =
    name === names[0] && addonsOf(owner).missing.some((addon) => addons.includes(addon));
  return (
    !mayBeInAddon &&
    !registry.isHelper(name) &&
    !registry.isComponent(name) &&
    registry.addonSources('helper', name).length === 0 &&
    !isReadAsProperty(owner)(name)
  );
}

/** A new helper would win over the property in a bare `{{name}}`. */
const isReadAsProperty = memoizeWeakly((owner: EmberPackage) =>
  memoize((name: string): boolean => {
    const bare = new RegExp(`\\{\\{~?\\s*${name}\\s*~?\\}\\}`);
    return owner
      .sourceFiles(TEMPLATE_PATH)
      .some((path) => bare.test(owner.project.files.read(path) ?? ''));
  }),
);

const prefersTypeScript = memoizeWeakly((owner: EmberPackage): boolean => {
  const count = (pattern: RegExp): number =>
    owner.trees
      .flatMap((tree) => owner.project.files.list(tree))
      .filter((path) => pattern.test(path)).length;
  return count(/(?<!\.d)\.g?ts$/) > count(/\.g?js$/);
});
