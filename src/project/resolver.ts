// From an import's specifier to a file, as bundlers and TypeScript have it. Files that a run has
// created or moved are seen.
import type { FileSystem, Resolver } from 'enhanced-resolve';
import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import { lazyPackage, memoize, memoizeWeakly, once } from '../core/lazy.js';
import type { Files } from './files.js';
import { packageNameOf } from './package.js';
import { absolutePath } from './paths.js';
import type { Project } from './project.js';
import { tsconfigPaths, typesVersionsPaths } from './type-paths.js';

const enhanced = lazyPackage<typeof import('enhanced-resolve')>('enhanced-resolve');

export interface ResolveRules {
  /** In the order they are tried. */
  extensions: string[];
  /** Look for a package's declarations before its code. */
  prefersTypes?: boolean;
  /** The places that a framework's own build would try first. */
  ownPaths?: (folder: string, specifier: string) => Iterable<string>;
}

export type Resolve = (from: string, specifier: string) => string | undefined;

/** Answers hold from pass to pass while no file comes or goes. Extensions tell the rules apart. */
const answers = memoizeWeakly<object, (rules: string) => Map<string, string | undefined>>(() =>
  memoize(() => new Map()),
);

export function createResolver(project: Project, rules: ResolveRules): Resolve {
  const { files } = project;
  const [asFile, ...asModule] = [undefined, 'import', 'require'].map((condition) =>
    once(() => libraryResolver(files, rules, condition)),
  );
  const ask = (resolver: Resolver | undefined, folder: string, request: string): string | false => {
    const found = attempt(() => resolver?.resolveSync({}, folder, request));
    return found ? absolutePath(found.replaceAll('\0', '')) : false;
  };

  function fileAt(paths: Iterable<string>): string | undefined {
    for (const path of paths) {
      const folder = posix.dirname(path);
      // The library would take `#` and `?` in a name for a fragment and a query.
      const name = `./${posix.basename(path).replace(/[#?]/g, '\0$&')}`;
      const found = files.isFolder(folder) && ask(asFile?.(), folder, name);
      if (found) return found;
    }
    return undefined;
  }

  function moduleFrom(folder: string, specifier: string): string | undefined {
    for (const resolver of asModule) {
      const found = ask(resolver(), folder, specifier);
      if (found) return files.disk.realPath(found);
    }
    return undefined;
  }

  function inPackage(folder: string, specifier: string, name: string): string | undefined {
    const target = project.findPackage(project.packageOf(`${folder}/_`), name);
    if (!target) return undefined;
    const subpath = specifier.slice(name.length + 1);
    const hasExports = target.manifest?.exports !== undefined;
    return (
      // A workspace package's source is newer than its build, which may not exist.
      fileAt(target.isInstalled ? [] : [posix.join(target.root, 'src', subpath)]) ??
      (hasExports ? moduleFrom(target.root, posix.join(target.name, subpath)) : undefined) ??
      fileAt([
        ...(rules.prefersTypes ? typesVersionsPaths(target, subpath) : []),
        subpath ? posix.join(target.root, subpath) : target.root,
      ])
    );
  }

  function resolve(folder: string, specifier: string): string | undefined {
    const own = (): string | undefined => fileAt(rules.ownPaths?.(folder, specifier) ?? []);
    if (specifier.startsWith('.')) return fileAt([absolutePath(folder, specifier)]) ?? own();
    const name = packageNameOf(specifier);
    return (
      own() ??
      fileAt(folder.includes('/node_modules/') ? [] : tsconfigPaths(files, folder, specifier)) ??
      (name === undefined ? moduleFrom(folder, specifier) : inPackage(folder, specifier, name))
    );
  }

  const known = answers(files.layout())(rules.extensions.join());
  return (from, specifier) => {
    const key = `${from.slice(0, from.lastIndexOf('/'))}\0${specifier}`;
    if (!known.has(key)) known.set(key, resolve(posix.dirname(from), specifier));
    return known.get(key);
  };
}

function libraryResolver(files: Files, rules: ResolveRules, condition?: string): Resolver {
  const { extensions, prefersTypes } = rules;
  // TypeScript has `./a.js` name `a.ts`, and `a.d.ts` stands beside `a.js`.
  const alike = (pattern: RegExp): string[] => extensions.filter((each) => pattern.test(each));
  const plain = alike(/\.[jt]sx?$/);
  return enhanced().ResolverFactory.createResolver({
    fileSystem: fileSystemOf(files),
    useSyncFileSystemCalls: true,
    symlinks: false,
    extensions,
    extensionAlias: {
      '.js': plain,
      '.jsx': plain,
      '.mjs': alike(/\.m[jt]s$/),
      '.cjs': alike(/\.c[jt]s$/),
    },
    conditionNames: condition ? [...(prefersTypes ? ['types'] : []), 'node', condition] : [],
    mainFields: [...(prefersTypes ? ['types', 'typings'] : []), 'module', 'main'],
  });
}

/** The few calls that the library makes when it works in step and follows no links. */
function fileSystemOf(files: Files): FileSystem {
  // One error serves all, since most look-ups miss and a stack is slow to gather.
  const missing = Object.assign(new Error('no such file'), { code: 'ENOENT' });
  const orMissing = <T>(value: T | undefined): T => {
    if (value === undefined) throw missing;
    return value;
  };
  const calls = {
    statSync(given: string) {
      const path = absolutePath(given);
      const isFile = files.isFile(path);
      const stats = { isFile: () => isFile, isDirectory: () => !isFile };
      return orMissing(isFile || files.isFolder(path) ? stats : undefined);
    },
    readFileSync: (path: string) => orMissing(files.read(absolutePath(path))),
    readJsonSync: (path: string) => orMissing(attempt(() => files.json(absolutePath(path)))),
  };
  return calls as unknown as FileSystem;
}
