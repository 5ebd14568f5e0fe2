import { posix } from 'node:path';
import { attempt } from '../../core/attempt.js';
import { memoize } from '../../core/lazy.js';
import { Files } from '../../project/files.js';
import { upwardsFrom } from '../../project/paths.js';
import { componentNameOfTag } from './layout.js';
import { Package } from './package.js';
import { Version } from './version.js';

export interface ProjectOptions {
  cwd: string;
  emberVersion?: string;
  helpers?: string[];
  components?: string[];
}

/** The root of an Ember layout, for files that have no `package.json` of their own beside it. */
const LAYOUT_ROOT =
  /^(.*?)\/(?:(?:app|addon)\/(?:(?:templates|components|helpers|controllers|routes|pods)\/|(?!app\/).*\/template\.\w+$)|tests\/(?:integration|unit|acceptance|dummy)\/)/s;

/** All that is known of the user's code. Each part is read when a decision first needs it. */
export class Project {
  readonly cwd: string;
  readonly targetVersion: Version | undefined;
  readonly helpers: string[];
  readonly components: string[];

  constructor(
    options: ProjectOptions,
    readonly files = new Files(),
  ) {
    this.cwd = options.cwd;
    this.targetVersion = Version.lowestOf(options.emberVersion);
    this.helpers = options.helpers ?? [];
    this.components = (options.components ?? []).map(componentNameOfTag);
  }

  private readonly readPackage = memoize((root: string): Package | undefined => {
    const manifest = root ? this.files.json(`${root}/package.json`) : undefined;
    return manifest && new Package(this, root, manifest);
  });

  private readonly nearestPackage: (folder: string) => Package | undefined = memoize((folder) => {
    const [, parent] = upwardsFrom(folder);
    return this.readPackage(folder) ?? (parent ? this.nearestPackage(parent) : undefined);
  });

  private readonly impliedPackage = memoize(
    (root: string): Package => new Package(this, root, this.nearestPackage(root)?.manifest),
  );

  /** `lenient` is for other people's packages: a broken manifest there stops nothing. */
  packageAt(root: string, { lenient = false } = {}): Package | undefined {
    return lenient ? attempt(() => this.readPackage(root)) : this.readPackage(root);
  }

  /** Every package at or below a folder, installed ones aside. */
  readonly packagesBelow = memoize((folder: string): Package[] =>
    this.files
      .list(folder)
      .filter((path) => path.endsWith('/package.json'))
      .flatMap((path) => this.packageAt(posix.dirname(path), { lenient: true }) ?? []),
  );

  readonly packageOf = memoize((path: string): Package => {
    const nearest = this.nearestPackage(posix.dirname(path));
    const base = nearest?.root ?? '';
    const below = path.slice(base.length);
    if (nearest && /^\/(app|addon|src|tests)\//.test(below)) return nearest;
    const layoutRoot = LAYOUT_ROOT.exec(below)?.[1];
    if (layoutRoot !== undefined) return this.impliedPackage(base + layoutRoot);
    return nearest ?? this.impliedPackage(this.cwd);
  });

  /** A path as the user sees it. */
  relative(path: string): string {
    return path.startsWith(`${this.cwd}/`)
      ? path.slice(this.cwd.length + 1)
      : posix.relative(this.cwd, path);
  }
}
