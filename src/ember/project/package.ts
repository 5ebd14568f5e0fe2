import { posix } from 'node:path';
import { once } from '../../core/lazy.js';
import { isInside, realPath, upwardsFrom } from '../../project/paths.js';
import { dig, keysOf, stringsIn, type JsonObject } from '../../syntax/json.js';
import { findAddons } from './addons.js';
import { readAppConfig } from './app-config.js';
import { classify, type EmberModule } from './layout.js';
import type { Project } from './project.js';
import { Registry } from './registry.js';
import { Version } from './version.js';

/** The last release that has every deprecation of the 3.x series and still runs it. */
const ASSUMED_VERSION = new Version(3, 28);

/** An app, an addon, an engine, or any other folder with a `package.json`. */
export class Package {
  readonly name: string;
  readonly isAddon: boolean;
  readonly isEngine: boolean;
  readonly isV2Addon: boolean;

  constructor(
    readonly project: Project,
    readonly root: string,
    /** Undefined where no `package.json` stands above the files. */
    readonly manifest: JsonObject | undefined,
  ) {
    const keywords = stringsIn(manifest?.keywords);
    this.name = typeof manifest?.name === 'string' ? manifest.name : posix.basename(root);
    this.isEngine = keywords.includes('ember-engine');
    this.isAddon = this.isEngine || keywords.includes('ember-addon');
    this.isV2Addon = dig(manifest, 'ember-addon', 'version') === 2;
  }

  readonly registry = once((): Registry => new Registry(this));
  readonly addons = once(() => findAddons(this));
  readonly config = once(() => readAppConfig(this));

  /** The packages that `ember-addon.paths` names. */
  readonly inRepoAddons = once((): Package[] =>
    stringsIn(dig(this.manifest, 'ember-addon', 'paths')).flatMap(
      (path) => this.project.packageAt(realPath(posix.join(this.root, path)) ?? '') ?? [],
    ),
  );

  /** The package that has this one as an in-repo addon or engine. */
  readonly host = once((): Package | undefined => {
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
      Version.lowestOf(this.installed('ember-source')?.manifest?.version);
    if (declared !== undefined) return installed() ?? Version.lowestOf(declared);
    return Version.lowestOf(bowerRange) ?? this.host()?.emberVersion() ?? installed();
  });

  /** The Ember that the output must run on. */
  get targetVersion(): Version {
    return this.project.targetVersion ?? this.emberVersion() ?? ASSUMED_VERSION;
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

  get isInstalled(): boolean {
    return this.root.includes('/node_modules/');
  }

  /** The folders whose files Ember's resolver or an import can reach. */
  get trees(): string[] {
    const names = this.isV2Addon ? ['src'] : ['tests/dummy/app', 'app', 'addon'];
    return names.map((name) => `${this.root}/${name}`);
  }

  dependencyNames(fields = ['dependencies', 'devDependencies', 'peerDependencies']): string[] {
    return [...new Set(fields.flatMap((field) => keysOf(this.manifest?.[field])))];
  }

  declaredRange(name: string): unknown {
    return ['devDependencies', 'dependencies', 'peerDependencies']
      .map((field) => dig(this.manifest, field, name))
      .find((range) => range !== undefined);
  }

  /** Finds a dependency as Node would. Real paths make pnpm's links and workspaces work. */
  installed(name: string): Package | undefined {
    for (const folder of upwardsFrom(this.root)) {
      const root = `${folder}/node_modules/${name}`;
      if (!this.project.files.isFile(`${root}/package.json`)) continue;
      return this.project.packageAt(realPath(root) ?? root, { lenient: true });
    }
    return undefined;
  }

  /** A package of the same monorepo, which may not be linked yet. */
  sibling(name: string): Package | undefined {
    const { files } = this.project;
    const root = upwardsFrom(this.root).find(
      (folder) =>
        this.project.packageAt(folder, { lenient: true })?.manifest?.workspaces ??
        files.isFile(`${folder}/pnpm-workspace.yaml`),
    );
    return root === undefined
      ? undefined
      : this.project.packagesBelow(root).find((other) => other.name === name);
  }

  moduleAt(path: string): EmberModule | undefined {
    const tree = this.trees.find((folder) => isInside(folder, path));
    return tree ? classify(path.slice(tree.length + 1), this.config().podPrefix) : undefined;
  }

  /** This package with its host and their in-repo addons: the source that is built together. */
  readonly family = once((): Package[] => {
    const members = new Set<Package>([this, this.host() ?? this]);
    for (const member of members) for (const addon of member.inRepoAddons()) members.add(addon);
    return [...members];
  });

  /** The family's source files whose names match. */
  sourceFiles(pattern: RegExp): string[] {
    return this.family()
      .flatMap((member) => member.trees.flatMap((tree) => this.project.files.list(tree)))
      .filter((path) => pattern.test(path));
  }
}
