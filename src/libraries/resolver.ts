// From an import's specifier to a file: relative paths, `tsconfig` paths, `exports` maps and Moodle's names.
import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import { lazyPackage } from '../core/lazy.js';
import type { Package } from '../ember/project/package.js';
import type { Project } from '../ember/project/project.js';
import { upwardsFrom } from '../project/paths.js';
import { dig, isObject, keysOf, stringsIn } from '../syntax/json.js';
import { moodleCandidates } from './moodle.js';
import { findPackage } from './packages.js';

const exportsMap = lazyPackage<typeof import('resolve.exports')>('resolve.exports');

/** Deprecations are declared with the types; only the code can prove two things the same. */
export type Side = 'types' | 'code';

const SOURCE = ['.ts', '.tsx', '.mts', '.cts', '.gts'];
const CODE = ['.js', '.jsx', '.mjs', '.cjs', '.gjs', '.jux'];
const EXTENSIONS: Record<Side, string[]> = {
  types: [...SOURCE, '.d.ts', '.d.mts', '.d.cts', ...CODE],
  code: [...SOURCE, ...CODE],
};

export function packageNameOf(specifier: string): string | undefined {
  return /^(?![./#])(@[^/]+\/)?[^/]+/.exec(specifier)?.[0];
}

export function resolveModule(
  project: Project,
  from: string,
  specifier: string,
  side: Side,
): string | undefined {
  for (const candidate of candidates(project, from, specifier, side)) {
    const base = candidate.replace(/(\.d)?\.[cm]?[jt]sx?$/, '');
    const found = [base, `${base}/index`]
      .flatMap((stem) => EXTENSIONS[side].map((extension) => stem + extension))
      .find((path) => project.files.isFile(path));
    if (found) return found;
  }
  return undefined;
}

function* candidates(
  project: Project,
  from: string,
  specifier: string,
  side: Side,
): Generator<string> {
  if (specifier.startsWith('.')) {
    yield posix.join(posix.dirname(from), specifier);
    return;
  }
  const home = project.packageOf(from);
  if (!home.isInstalled)
    yield* [...aliases(project, from, specifier), ...moodleCandidates(from, specifier)];
  const name = packageNameOf(specifier);
  const target = name === undefined ? undefined : findPackage(home, name);
  if (name !== undefined && target)
    yield* entryFiles(target, `.${specifier.slice(name.length)}`, side);
}

function entryFiles(
  { root, manifest = {}, isInstalled }: Package,
  subpath: string,
  side: Side,
): string[] {
  const conditions = side === 'types' ? ['types'] : [];
  const mapped = [false, true].flatMap(
    (require) =>
      attempt(() =>
        exportsMap().exports({ name: '', ...manifest }, subpath, { conditions, require }),
      ) ?? [],
  );
  const fields = side === 'types' ? ['types', 'typings', 'module', 'main'] : ['module', 'main'];
  const named = subpath === '.' ? stringsIn(fields.map((field) => manifest[field])) : [];
  // A workspace package's source is newer than its build, which may not exist.
  return [...(isInstalled ? [] : [`src/${subpath}`]), ...mapped, ...named, subpath].map((path) =>
    posix.join(root, path),
  );
}

/** The specifiers that a package's `exports` map lists, its root first. */
export function entryPoints({ name, manifest }: Package): string[] {
  const subpaths = keysOf(manifest?.exports).filter(
    (key) => /^\.\/[^*]+$/.test(key) && !key.endsWith('.json'),
  );
  return [name, ...subpaths.map((subpath) => name + subpath.slice(1))];
}

function aliases({ files }: Project, from: string, specifier: string): string[] {
  const configs = upwardsFrom(posix.dirname(from)).flatMap((folder) =>
    ['tsconfig', 'tsconfig.base', 'jsconfig'].map((name) => `${folder}/${name}.json`),
  );
  return configs.flatMap((path) => {
    const settings = dig(
      attempt(() => files.json(path)),
      'compilerOptions',
    );
    const [baseUrl, paths] = [dig(settings, 'baseUrl'), dig(settings, 'paths')];
    const base = posix.join(posix.dirname(path), typeof baseUrl === 'string' ? baseUrl : '.');
    const mapped = Object.entries(isObject(paths) ? paths : {}).flatMap(([pattern, targets]) => {
      const [prefix = '', suffix] = pattern.split('*');
      const matches =
        suffix === undefined
          ? specifier === pattern
          : specifier.startsWith(prefix) && specifier.endsWith(suffix);
      const star = specifier.slice(prefix.length, specifier.length - (suffix?.length ?? 0));
      return matches ? stringsIn(targets).map((target) => target.replace('*', () => star)) : [];
    });
    return [...mapped, ...(baseUrl ? [specifier] : [])].map((target) => posix.join(base, target));
  });
}
