import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import { memoize, memoizeWeakly } from '../core/lazy.js';
import { dig } from '../syntax/json.js';
import { catalogRange } from './catalogs.js';
import type { Disk } from './disk.js';
import { Files } from './files.js';
import { DEPENDENCY_FIELDS, Package } from './package.js';
import { upwardsFrom } from './paths.js';

export interface ProjectOptions {
  cwd: string;
}

/** No transform installs anything, so the answers hold for the whole run. */
const installedRoots = memoizeWeakly((disk: Disk) => {
  const from = memoize((folder: string) => {
    const [, parent] = upwardsFrom(folder);
    const hasPackages = disk.typeOf(`${folder}/node_modules`) === 'folder';
    return memoize((name: string): string | undefined => {
      const root = `${folder}/node_modules/${name}`;
      if (hasPackages && disk.typeOf(`${root}/package.json`) === 'file') return disk.realPath(root);
      return parent === undefined ? undefined : from(parent)(name);
    });
  });
  return from;
});

/** The user's files, packages and workspaces. Each part is read when a decision first needs it. */
export class Project {
  readonly cwd: string;

  constructor(
    readonly options: ProjectOptions,
    readonly files = new Files(),
  ) {
    this.cwd = options.cwd;
  }

  private readonly readPackage = memoize((root: string): Package | undefined => {
    const manifest = root ? this.files.json(`${root}/package.json`) : undefined;
    return manifest && new Package(root, manifest);
  });

  /** The package at `folder`, or the first one above it. */
  readonly nearestPackage: (folder: string) => Package | undefined = memoize((folder) => {
    const [, parent] = upwardsFrom(folder);
    return this.readPackage(folder) ?? (parent ? this.nearestPackage(parent) : undefined);
  });

  /** A folder that has no `package.json`, taken for a package with the manifest above it. */
  readonly impliedPackage = memoize(
    (root: string): Package => new Package(root, this.nearestPackage(root)?.manifest),
  );

  /** `lenient` is for other people's packages: a broken manifest there stops nothing. */
  packageAt(root: string, { lenient = false } = {}): Package | undefined {
    return lenient ? attempt(() => this.readPackage(root)) : this.readPackage(root);
  }

  packageOf(path: string): Package {
    return this.nearestPackage(posix.dirname(path)) ?? this.impliedPackage(this.cwd);
  }

  /** Every package at or below a folder, installed ones aside. */
  readonly packagesBelow = memoize((folder: string): Package[] =>
    this.files
      .list(folder)
      .filter((path) => path.endsWith('/package.json'))
      .flatMap((path) => this.packageAt(posix.dirname(path), { lenient: true }) ?? []),
  );

  /** Finds a dependency as Node would. Real paths make pnpm's links and workspaces work. */
  installed(from: Package, name: string): Package | undefined {
    const root = installedRoots(this.files.disk)(from.root)(name);
    return root === undefined ? undefined : this.packageAt(root, { lenient: true });
  }

  /** A package of the same workspace, which may not be linked yet. */
  sibling(from: Package, name: string): Package | undefined {
    const root = upwardsFrom(from.root).find(
      (folder) =>
        this.packageAt(folder, { lenient: true })?.manifest?.workspaces ??
        this.files.isFile(`${folder}/pnpm-workspace.yaml`),
    );
    return root === undefined
      ? undefined
      : this.packagesBelow(root).find((other) => other.name === name);
  }

  /** An installed package, or else one of the project's own. */
  findPackage(from: Package, name: string): Package | undefined {
    return (
      this.installed(from, name) ??
      this.sibling(from, name) ??
      this.packagesBelow(this.cwd).find((each) => each.name === name)
    );
  }

  /** The range in the first of `fields` that names the dependency. */
  declaredRange({ root, manifest }: Package, name: string, fields = DEPENDENCY_FIELDS): unknown {
    const range = fields
      .map((field) => dig(manifest, field, name))
      .find((found) => found !== undefined);
    return typeof range === 'string' && range.startsWith('catalog:')
      ? catalogRange(this.files, root, name, range)
      : range;
  }

  /** A path as the user sees it. */
  relative(path: string): string {
    return path.startsWith(`${this.cwd}/`)
      ? path.slice(this.cwd.length + 1)
      : posix.relative(this.cwd, path);
  }
}
