// The project and its packages as Ember sees them: a layer over the plain ones.
import { posix } from 'node:path';
import { memoize, memoizeWeakly, once } from '../../core/lazy.js';
import type { Files } from '../../project/files.js';
import { Package } from '../../project/package.js';
import { isInside, realPath, upwardsFrom } from '../../project/paths.js';
import type { Project, ProjectOptions } from '../../project/project.js';
import { dig, stringsIn } from '../../syntax/json.js';
import { readAppConfig } from './app-config.js';
import { classify, componentNameOfTag, type EmberModule } from './layout.js';
import type { EmberOptions } from './options.js';
import { Version } from './version.js';

/** The last release that has every deprecation of the 3.x series and still runs it. */
const ASSUMED_VERSION = new Version(3, 28);

/** The root of an Ember layout, for files that have no `package.json` of their own beside it. */
const LAYOUT_ROOT =
  /^(.*?)\/(?:(?:app|addon)\/(?:(?:templates|components|helpers|controllers|routes|pods)\/|(?!app\/).*\/template\.\w+$)|tests\/(?:integration|unit|acceptance|dummy)\/)/s;

export const emberOf = memoizeWeakly((project: Project) => new EmberProject(project));

export class EmberProject {
  readonly cwd: string;
  readonly files: Files;
  readonly options: ProjectOptions & EmberOptions;
  readonly targetVersion: Version | undefined;
  readonly helpers: string[];
  readonly components: string[];

  constructor(readonly base: Project) {
    ({ cwd: this.cwd, files: this.files, options: this.options } = base);
    this.targetVersion = Version.lowestOf(this.options.emberVersion);
    this.helpers = this.options.helpers ?? [];
    this.components = (this.options.components ?? []).map(componentNameOfTag);
  }

  private readonly layers = memoize((plain: Package) => new EmberPackage(this, plain));

  layerOver(plain: Package | undefined): EmberPackage | undefined {
    return plain && this.layers(plain);
  }

  packageAt(root: string, options?: { lenient: boolean }): EmberPackage | undefined {
    return this.layerOver(this.base.packageAt(root, options));
  }

  readonly packageOf = memoize((path: string): EmberPackage => {
    const nearest = this.base.nearestPackage(posix.dirname(path));
    const root = nearest?.root ?? '';
    // A test runner such as Electron keeps a manifest in `tests/`, and the tests stay the app's.
    if (nearest && posix.basename(root) === 'tests' && !this.layers(nearest).usesEmber()) {
      const app = this.packageAt(posix.dirname(root), { lenient: true });
      if (app?.manifest && app.usesEmber()) return app;
    }
    const below = path.slice(root.length);
    const isInTree = nearest && /^\/(app|addon|src|tests)\//.test(below);
    const layoutRoot = isInTree ? undefined : LAYOUT_ROOT.exec(below)?.[1];
    return this.layers(
      layoutRoot === undefined
        ? this.base.packageOf(path)
        : this.base.impliedPackage(root + layoutRoot),
    );
  });

  relative(path: string): string {
    return this.base.relative(path);
  }
}

/** An app, an addon, an engine, or any other folder with a `package.json`. */
export class EmberPackage extends Package {
  readonly isAddon: boolean;
  readonly isEngine: boolean;
  readonly isV2Addon: boolean;
  private readonly filesByPattern = new Map<string, string[]>();

  constructor(
    readonly project: EmberProject,
    { root, manifest }: Package,
  ) {
    super(root, manifest);
    const isApp = dig(manifest, 'ember-addon', 'type') === 'app';
    const keywords = isApp ? [] : stringsIn(manifest?.keywords);
    this.isEngine = keywords.includes('ember-engine');
    this.isAddon = this.isEngine || keywords.includes('ember-addon');
    this.isV2Addon = !isApp && dig(manifest, 'ember-addon', 'version') === 2;
  }

  readonly config = once(() => readAppConfig(this.project.files, this, this.isAddon));

  /** The packages that `ember-addon.paths` names. */
  readonly inRepoAddons = once((): EmberPackage[] =>
    stringsIn(dig(this.manifest, 'ember-addon', 'paths')).flatMap(
      (path) => this.project.packageAt(realPath(posix.join(this.root, path)) ?? '') ?? [],
    ),
  );

  /** The package that has this one as an in-repo addon or engine. */
  readonly host = once((): EmberPackage | undefined => {
    if (!this.isAddon) return undefined;
    return [...upwardsFrom(this.root).slice(1), this.project.cwd]
      .flatMap((folder) => this.project.packageAt(folder, { lenient: true }) ?? [])
      .find((other) => other.inRepoAddons().includes(this) && !this.inRepoAddons().includes(other));
  });

  /** The Ember that this code runs on today, where files say. */
  readonly emberVersion = once((): Version | undefined => {
    const declared = this.declaredRange('ember-source');
    const bower = this.project.files.json(`${this.root}/bower.json`);
    const bowerRange =
      dig(bower, 'dependencies', 'ember') ?? dig(bower, 'devDependencies', 'ember');
    const installed = (): Version | undefined =>
      Version.inUse(this.installed('ember-source')?.manifest?.version, declared);
    if (declared !== undefined) return installed();
    return Version.lowestOf(bowerRange) ?? this.host()?.emberVersion() ?? installed();
  });

  /** An addon must also run on the oldest Ember that it promises its users. */
  private readonly oldestVersion = once((): Version => {
    const own = this.emberVersion() ?? ASSUMED_VERSION;
    const promised = Version.lowestOf(this.declaredRange('ember-source', ['peerDependencies']));
    return promised && promised.major > 0 && !promised.atLeast(own.toString()) ? promised : own;
  });

  /** The Ember that the output must run on. */
  get targetVersion(): Version {
    return this.project.targetVersion ?? this.oldestVersion();
  }

  /** The Ember whose rules give the input its meaning. */
  get sourceVersion(): Version {
    return this.emberVersion() ?? this.targetVersion;
  }

  /** Whether a classless component goes without an implicit class and a wrapper element. */
  get hasTemplateOnlyComponents(): boolean {
    if (this.sourceVersion.atLeast('4.0')) return true;
    return (this.host() ?? this).config().features['template-only-glimmer-components'] === true;
  }

  /** Whether its templates are Ember's. With no `package.json` to go by, they are taken to be. */
  readonly usesEmber = once(
    (): boolean =>
      !this.manifest ||
      this.isAddon ||
      (this.emberVersion() !== undefined && this.installed('ember-source') === undefined) ||
      this.dependencyNames().some((name) =>
        /^(ember(-(cli|source|data|resolver).*)?$|@(ember|embroider|glimmer)\/)/.test(name),
      ),
  );

  /** The folders whose files Ember's resolver or an import can reach. */
  get trees(): string[] {
    const names = this.isV2Addon ? ['src'] : ['tests/dummy/app', 'app', 'addon'];
    return names.map((name) => `${this.root}/${name}`);
  }

  declaredRange(name: string, fields?: string[]): unknown {
    return this.project.base.declaredRange(this, name, fields);
  }

  installed(name: string): EmberPackage | undefined {
    return this.project.layerOver(this.project.base.installed(this, name));
  }

  sibling(name: string): EmberPackage | undefined {
    return this.project.layerOver(this.project.base.sibling(this, name));
  }

  readonly moduleAt = memoize((path: string): EmberModule | undefined => {
    const tree = this.trees.find((folder) => isInside(folder, path));
    return tree
      ? classify(path.slice(tree.length + 1), this.config().podPrefix, (other) =>
          this.project.files.isFile(`${tree}/${other}`),
        )
      : undefined;
  });

  /** This package with its host and their in-repo addons: the source that is built together. */
  readonly family = once((): EmberPackage[] => {
    const members = new Set<EmberPackage>([this, this.host() ?? this]);
    for (const member of members) for (const addon of member.inRepoAddons()) members.add(addon);
    return [...members];
  });

  /** The family's source files whose names match. */
  sourceFiles(pattern: RegExp): string[] {
    const found =
      this.filesByPattern.get(String(pattern)) ??
      this.family()
        .flatMap((member) => member.trees.flatMap((tree) => this.project.files.list(tree)))
        .filter((path) => pattern.test(path));
    this.filesByPattern.set(String(pattern), found);
    return found;
  }
}
