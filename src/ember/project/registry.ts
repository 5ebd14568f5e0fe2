// Which helpers, components and other modules a package's templates can name.
import { posix } from 'node:path';
import { memoize, memoizeWeakly, once } from '../../core/lazy.js';
import { memoizeByLayout } from '../../project/files.js';
import { dig, isObject } from '../../syntax/json.js';
import { BUILT_IN_HELPERS } from '../templates/built-ins.js';
import { addonsOf, WELL_KNOWN_HELPERS } from './addons.js';
import { addonBootScripts, ownBootScripts, SCRIPT } from './boot-scripts.js';
import { classify, normalizeName, type EmberModule, type ModuleType } from './layout.js';
import type { EmberPackage } from './package.js';
import { readRegistrations, type Registrations } from './registrations.js';
import { Version } from './version.js';

type Modules = Map<string, string[]>;

const REGISTERS = /\bregister\(\s*['"`](helper|component|template):/;

export const registryOf = memoizeWeakly((home: EmberPackage) => new Registry(home));

export class Registry {
  constructor(private readonly owner: EmberPackage) {}

  /** What the resolver finds in the package's own source. */
  private readonly own = once((): Modules => {
    const { owner } = this;
    const trees = owner.isEngine ? [`${owner.root}/addon`] : resolverTrees(owner);
    const host = owner.isEngine ? undefined : owner.host();
    return gather([
      ...(host ? this.modulesIn(host, resolverTrees(host)) : []),
      ...this.modulesIn(owner, trees),
      ...(owner.isV2Addon ? v2Modules(owner) : []),
    ]);
  });

  private readonly fromAddons = once((): Modules => {
    const addons = addonsOf(this.owner).found;
    return gather(
      addons.flatMap((addon) =>
        addon.isV2Addon ? v2Modules(addon) : this.modulesIn(this.owner, [`${addon.root}/app`]),
      ),
    );
  });

  /** What the family's addons hold, whether or not they hand it on to the app. */
  private readonly unexported = once((): Modules => {
    const members = this.owner.family().filter((other) => other === this.owner || !other.isEngine);
    return gather(
      members.flatMap((member) =>
        this.modulesIn(member, [`${member.root}/${member.isV2Addon ? 'src' : 'addon'}`]),
      ),
    );
  });

  /** What is registered and injected at boot, and what any of the family's scripts registers. */
  readonly registrations = once((): Registrations => {
    const { owner } = this;
    const { files } = owner.project;
    const packages = [...new Set([...owner.family(), ...addonsOf(owner).found])];
    const paths = packages.flatMap((member) =>
      (member.isV2Addon ? [`${member.root}/dist`, ...member.trees] : member.trees).flatMap(
        (tree) => [
          ...files.list(`${tree}/initializers`),
          ...files.list(`${tree}/instance-initializers`),
        ],
      ),
    );
    const later = [...owner.sourceFiles(SCRIPT), ...addonBootScripts(owner)].filter((path) =>
      REGISTERS.test(files.read(path) ?? ''),
    );
    return readRegistrations(files, [...new Set([...paths, ...ownBootScripts(owner), ...later])]);
  });

  /** What the code that all tests share registers. */
  readonly testRegistrations = once((): Registrations => {
    const { project, root } = this.owner.host() ?? this.owner;
    const shared = project.files
      .list(`${root}/tests`)
      .filter((path) => !/[-_.]test\.\w+$|\/tests\/dummy\//.test(path));
    return readRegistrations(project.files, shared);
  });

  /** Every name of one type that the resolver knows. */
  readonly names = memoize((type: ModuleType): readonly string[] => {
    const keys = new Set([...this.own().keys(), ...this.fromAddons().keys()]);
    return [...keys]
      .filter((key) => key.startsWith(`${type}:`))
      .map((key) => key.slice(type.length + 1))
      .sort();
  });

  /** The file that the resolver would pick. */
  resolve(type: ModuleType, name: string): string | undefined {
    return this.resolveOwn(type, name) ?? this.resolveInAddons(type, name);
  }

  resolveInAddons(type: ModuleType, name: string): string | undefined {
    return this.lookUp(this.fromAddons(), type, name)?.[0];
  }

  resolveOwn(type: ModuleType, name: string): string | undefined {
    return this.ownFiles(type, name)[0];
  }

  /** The package's own files of this name. The resolver picks the first. */
  ownFiles(type: ModuleType, name: string): string[] {
    return this.lookUp(this.own(), type, name) ?? [];
  }

  /** Files in the family's `addon/` folders. They count for the resolver only once re-exported. */
  addonSources(type: ModuleType, name: string): string[] {
    return this.lookUp(this.unexported(), type, name) ?? [];
  }

  isHelper(name: string): boolean {
    const { owner } = this;
    const since = BUILT_IN_HELPERS.get(name);
    return (
      (since !== undefined && owner.sourceVersion.atLeast(since)) ||
      owner.project.helpers.includes(name) ||
      this.resolve('helper', name) !== undefined ||
      this.registrations().names.has(keyOf('helper', name)) ||
      addonsOf(owner).missing.some((addon) => WELL_KNOWN_HELPERS[addon]?.includes(name))
    );
  }

  isComponent(name: string): boolean {
    if (this.owner.project.components.includes(name)) return true;
    if (!this.mayNameComponent(name)) return false;
    return (
      this.resolve('component', name) !== undefined ||
      this.resolve('component-template', name) !== undefined ||
      this.registrations().names.has(keyOf('component', name)) ||
      this.isClasslessPod(name)
    );
  }

  /** The resolver gives a route's pod template to a mustache of that name too, as a component. */
  isRoutePod(name: string): boolean {
    return this.mayNameComponent(name) && this.hasPodTemplate(name) && !this.isClasslessPod(name);
  }

  /** Until 3.10, a mustache could name a component only if the name had a dash. */
  private mayNameComponent(name: string): boolean {
    return /[-/]/.test(name) || this.owner.sourceVersion.atLeast('3.10');
  }

  private hasPodTemplate(name: string): boolean {
    return /\/template\.\w+$/.test(this.resolve('template', name) ?? '');
  }

  /** Outside `components/`, a pod's lone template may be a route's or a component's. */
  private isClasslessPod(name: string): boolean {
    return (
      this.hasPodTemplate(name) && !this.resolve('route', name) && !this.resolve('controller', name)
    );
  }

  /** ember-resolver once found the component `a-b/c` as `aB.c` too. 5.1 still does, and 5.3 does not. */
  private readonly dasherizesComponents = once((): boolean => {
    const app = this.owner.host() ?? this.owner;
    const installed = app.installed('ember-resolver')?.manifest?.version;
    return Version.inUse(installed, app.declaredRange('ember-resolver'))?.atLeast('5.2') === false;
  });

  private lookUp(modules: Modules, type: ModuleType, name: string): string[] | undefined {
    const exact = modules.get(keyOf(type, name));
    if (exact || !/[A-Z.]/.test(name)) return exact;
    // The resolver's second try is the name in lower case with underscores: `Card` finds `card`.
    const lower = name
      .replace(/(?<=[a-z\d])[A-Z]|-/g, (cut) => `_${cut.replace('-', '')}`)
      .toLowerCase();
    const underscored = modules
      .get(keyOf(type, lower))
      ?.filter((path) => path.includes(`/${lower}`));
    if (underscored?.length) return underscored;
    if (type.startsWith('component') && !this.dasherizesComponents()) return undefined;
    return modules.get(keyOf(type, normalizeName(type, name)));
  }

  private modulesIn(
    configured: EmberPackage,
    trees: string[],
  ): [EmberModule | undefined, string][] {
    const { podPrefix } = configured.config();
    return trees.flatMap((tree) => modulesBelow(this.owner.project.files)(`${tree}\0${podPrefix}`));
  }
}

const modulesBelow = memoizeByLayout((files, key: string) => {
  const [tree = '', podPrefix = ''] = key.split('\0');
  const exists = (path: string): boolean => files.isFile(`${tree}/${path}`);
  return files
    .list(tree)
    .map((path): [EmberModule | undefined, string] => [
      classify(path.slice(tree.length + 1), podPrefix, exists),
      path,
    ]);
});

/** The resolver turns underscores into dashes, and then tries the file's name both ways. */
function keyOf(type: ModuleType, name: string): string {
  return `${type}:${name.replaceAll('_', '-')}`;
}

function resolverTrees({ root }: EmberPackage): string[] {
  return [`${root}/tests/dummy/app`, `${root}/app`];
}

/** A v2 addon lists what it adds to the app in its manifest. */
function v2Modules({ manifest, root }: EmberPackage): [EmberModule | undefined, string][] {
  const exported = dig(manifest, 'ember-addon', 'app-js');
  return Object.entries(isObject(exported) ? exported : {}).map(([name, target]) => [
    classify(posix.normalize(name), 'pods'),
    posix.join(root, String(target)),
  ]);
}

function gather(entries: [EmberModule | undefined, string][]): Modules {
  const modules: Modules = new Map();
  for (const [module, path] of entries) {
    if (!module) continue;
    const key = keyOf(module.type, module.name);
    const known = modules.get(key) ?? [];
    // The resolver tries a pod first.
    const isPod = /\/(component|template|route|controller|helper)\.\w+$/.test(path);
    const isBeside = known[0]?.startsWith(/^.*\/(app|addon|src)\//.exec(path)?.[0] ?? path);
    modules.set(key, isPod && isBeside ? [path, ...known] : [...known, path]);
  }
  return modules;
}
