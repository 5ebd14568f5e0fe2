// The scripts that may have a say in a class. Texts are searched before anything is parsed.
import { posix } from 'node:path';
import { memoizeWeakly } from '../../core/lazy.js';
import type { Script } from '../../syntax/script/script.js';
import { addonsOf } from '../project/addons.js';
import { resolveImport } from '../project/imports.js';
import { withoutExtension } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';

const SCRIPT = /(?<!\.d)\.(g?[jt]s|mjs|coffee)$/i;
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

/** The family's source and tests. */
export const familyScripts = memoizeWeakly((home: EmberPackage): string[] => {
  const tests = home
    .family()
    .flatMap(({ root }) => ['tests', 'addon-test-support'].map((name) => `${root}/${name}`))
    .flatMap((folder) => home.project.files.list(folder));
  return [...new Set([...home.sourceFiles(SCRIPT), ...tests.filter((path) => SCRIPT.test(path))])];
});

/** The family's scripts, and what installed addons run at boot: initializers with their imports. */
export const runningScripts = memoizeWeakly((home: EmberPackage): string[] => {
  const { project } = home;
  const found = new Set(
    addonsOf(home)
      .found.filter((addon) => !home.family().includes(addon))
      .flatMap(({ root, isV2Addon }) => (isV2Addon ? `${root}/dist` : `${root}/app`))
      .flatMap((tree) => [`${tree}/initializers`, `${tree}/instance-initializers`])
      .flatMap((folder) => project.files.list(folder))
      .filter((path) => SCRIPT.test(path)),
  );
  for (const path of found) {
    for (const specifier of specifiersIn(home, path)) {
      const target = resolveImport(project, path, specifier);
      if (target && SCRIPT.test(target) && /\/(addon|app|dist)\//.test(target)) {
        if (project.packageOf(target) === project.packageOf(path)) found.add(target);
      }
    }
  }
  return [...new Set([...familyScripts(home), ...found])];
});

function specifiersIn({ project }: EmberPackage, path: string): string[] {
  return [...(project.files.read(path) ?? '').matchAll(SPECIFIER)].map(([, text = '']) => text);
}

const searches = memoizeWeakly<string[], Map<string, Script[]>>(() => new Map());

export function scriptsMatching(home: EmberPackage, paths: string[], test: RegExp): Script[] {
  const { files } = home.project;
  const found =
    searches(paths).get(String(test)) ??
    paths.flatMap((path) => (test.test(files.read(path) ?? '') && files.script(path)) || []);
  searches(paths).set(String(test), found);
  return found;
}

/** The last part of a path or specifier that tells modules apart. */
function stemOf(path: string): string {
  return posix.basename(withoutExtension(path).replace(/\/index$/, ''));
}

const importsByStem = memoizeWeakly((home: EmberPackage) => {
  const found = new Map<string, [from: string, specifier: string][]>();
  for (const path of familyScripts(home)) {
    for (const specifier of specifiersIn(home, path)) {
      const stem = stemOf(
        specifier.startsWith('.') ? posix.join(posix.dirname(path), specifier) : specifier,
      );
      const others = found.get(stem);
      if (others) others.push([path, specifier]);
      else found.set(stem, [[path, specifier]]);
    }
  }
  return found;
});

/** The family's scripts that import or re-export a file. */
export function importersOf(home: EmberPackage, path: string): string[] {
  const stems = [stemOf(path), stemOf(home.project.packageOf(path).name)];
  return stems
    .flatMap((stem) => importsByStem(home).get(stem) ?? [])
    .filter(([from, specifier]) => resolveImport(home.project, from, specifier) === path)
    .map(([from]) => from);
}
