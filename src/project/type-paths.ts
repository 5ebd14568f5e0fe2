// Where TypeScript's settings send a specifier: `paths` in a tsconfig, and `typesVersions`.
import { posix } from 'node:path';
import type { satisfies } from 'semver';
import { attempt } from '../core/attempt.js';
import { lazyPackage, memoize, memoizeWeakly } from '../core/lazy.js';
import { isObject } from '../syntax/json.js';
import type { Files } from './files.js';
import type { Package } from './package.js';
import { absolutePath, upwardsFrom } from './paths.js';

const tsconfig = lazyPackage<typeof import('get-tsconfig')>('get-tsconfig');
const semverSatisfies = lazyPackage<typeof satisfies>('semver/functions/satisfies');

const CONFIG_NAMES = ['tsconfig', 'tsconfig.app', 'tsconfig.base', 'jsconfig'];
/** The compiler whose view of a package's `typesVersions` we take. */
const TYPESCRIPT = '6.0.0';

type Matcher = (specifier: string) => string[];

const matchersIn = memoizeWeakly((files: Files) =>
  memoize((folder: string): Matcher[] =>
    CONFIG_NAMES.map((name) => `${folder}/${name}.json`)
      .filter((path) => files.isFile(path))
      .flatMap((path) => attempt(() => readMatcher(files, path)) ?? []),
  ),
);

function readMatcher(files: Files, path: string): Matcher | null {
  const { parseTsconfig, createPathsMatcher } = tsconfig();
  const strict = attempt(() => createPathsMatcher({ path, config: parseTsconfig(path) }));
  if (strict !== undefined) return strict;
  // What it extends may not be installed, or a path may lack its `./`. Its own paths hold all the same.
  const { compilerOptions } = files.json(path) ?? {};
  if (!isObject(compilerOptions)) return null;
  const config = { compilerOptions: { baseUrl: '.', ...compilerOptions } };
  return createPathsMatcher({ path, config });
}

/** The nearest config's come first. */
export function tsconfigPaths(files: Files, folder: string, specifier: string): string[] {
  return upwardsFrom(folder)
    .flatMap(matchersIn(files))
    .flatMap((match) => match(specifier))
    .map((path) => absolutePath(path));
}

/** `subpath` is empty for the package's root. */
export function typesVersionsPaths({ root, manifest = {} }: Package, subpath: string): string[] {
  const { typesVersions, types, typings } = manifest;
  const [, paths] =
    Object.entries(isObject(typesVersions) ? typesVersions : {}).find(([range]) =>
      semverSatisfies()(TYPESCRIPT, range),
    ) ?? [];
  if (!isObject(paths)) return [];
  const entry = [subpath, types, typings].find((name) => typeof name === 'string' && name !== '');
  const name = posix.normalize(typeof entry === 'string' ? entry : 'index');
  const config = { compilerOptions: { baseUrl: '.', paths: paths as Record<string, string[]> } };
  const matched = attempt(() =>
    tsconfig().createPathsMatcher({ path: `${root}/package.json`, config })?.(name),
  );
  return (matched ?? []).map((path) => absolutePath(path));
}
