// The scripts that may have a say in a class. Texts are searched before anything is parsed.
import { posix } from 'node:path';
import { groupBy } from '../../core/groups.js';
import { memoizeWeakly } from '../../core/lazy.js';
import type { Script } from '../../syntax/script/script.js';
import type { SourceFile } from '../../syntax/source-file.js';
import { addonBootScripts, ownBootScripts, SCRIPT } from '../project/boot-scripts.js';
import { resolveImport, specifiersIn } from '../project/imports.js';
import { withoutExtension } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';

/** A relative specifier that does not spell out its stem, such as `..` or `./index`. */
const NAMES_FOLDER = /^(?=\.)(.*\/)?(\.\.?|index(\.\w+)?)?$/;

/** The family's source and tests. */
export const familyScripts = memoizeWeakly((home: EmberPackage): string[] => {
  const tests = home
    .family()
    .flatMap(({ root }) => ['tests', 'addon-test-support'].map((name) => `${root}/${name}`))
    .flatMap((folder) => home.project.files.list(folder));
  return [...new Set([...home.sourceFiles(SCRIPT), ...tests.filter((path) => SCRIPT.test(path))])];
});

/** The family's source, and the modules of installed addons that it imports at boot. */
export const appScripts = memoizeWeakly((home: EmberPackage): string[] => [
  ...new Set([...home.sourceFiles(/\.g?[jt]s$/), ...ownBootScripts(home)]),
]);

/** The family's scripts, and all that runs at boot. */
export const runningScripts = memoizeWeakly((home: EmberPackage): string[] => [
  ...new Set([...familyScripts(home), ...addonBootScripts(home), ...ownBootScripts(home)]),
]);

const searches = memoizeWeakly<string[], Map<string, Script[]>>(() => new Map());

/** Most files are the same from pass to pass, and so is the answer. */
const verdictsOn = memoizeWeakly<SourceFile, Map<string, boolean>>(() => new Map());

export function scriptsMatching(home: EmberPackage, paths: string[], test: RegExp): Script[] {
  const { files } = home.project;
  const key = String(test);
  const isMatch = (path: string): boolean => {
    const file = files.source(path);
    if (!file) return false;
    const verdict = verdictsOn(file).get(key) ?? test.test(file.text);
    verdictsOn(file).set(key, verdict);
    return verdict;
  };
  const found =
    searches(paths).get(key) ?? paths.filter(isMatch).flatMap((path) => files.script(path) ?? []);
  searches(paths).set(key, found);
  return found;
}

/** The last part of a path or specifier that tells modules apart. */
export function stemOf(path: string): string {
  return posix.basename(withoutExtension(path).replace(/\/index$/, ''));
}

/** The imports of some scripts, by the last part of what they name. */
export function importsByStem(
  home: EmberPackage,
  paths: string[],
): Map<string, { from: string; specifier: string }[]> {
  return groupBy(
    paths.flatMap((from) => specifiersIn(home, from).map((specifier) => ({ from, specifier }))),
    ({ from, specifier }) => [
      stemOf(NAMES_FOLDER.test(specifier) ? posix.join(from, '..', specifier) : specifier),
    ],
  );
}

const familyImports = memoizeWeakly((home: EmberPackage) =>
  importsByStem(home, familyScripts(home)),
);

/** The family's scripts that import or re-export a file. */
export function importersOf(home: EmberPackage, path: string): string[] {
  const stems = [stemOf(path), stemOf(home.project.packageOf(path).name)];
  return stems
    .flatMap((stem) => familyImports(home).get(stem) ?? [])
    .filter(({ from, specifier }) => resolveImport(home.project, from, specifier) === path)
    .map(({ from }) => from);
}
