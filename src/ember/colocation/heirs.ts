// A subclass inherits a co-located template, which wins over its own resolved one and its `layout`.
import { groupBy } from '../../core/groups.js';
import { memoizeWeakly } from '../../core/lazy.js';
import { calleeName, isCall } from '../../syntax/script/nodes.js';
import { classOf, type EmberClass } from '../classes/classes.js';
import type { Located } from '../classes/modules.js';
import { importersOf } from '../classes/scripts.js';
import { classesBuiltOn } from '../classes/whole-class.js';
import { resolveImport } from '../project/imports.js';
import { withoutExtension } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { isPodFile, type Candidate } from './candidates.js';
import { hasTemplateBeside } from './obstacles.js';

export interface Heirs {
  /** Templates that must move too, or the subclass would lose them. */
  needs: Candidate[];
  /** New templates for subclasses that rendered only their block. */
  yields: string[];
  /** A script whose class would render something else. */
  blocker?: string;
}

/** The components' scripts, under each class and mixin that they are built from. */
const componentScripts = memoizeWeakly((app: EmberPackage) =>
  groupBy(
    app
      .sourceFiles(/\.g?[jt]s$/)
      .filter((path) => app.project.packageOf(path).moduleAt(path)?.type === 'component'),
    (path) => classOf(app.project, path).lineage.map(({ node }) => node),
  ),
);

/** The scripts from a class up to a parent, less the parent's. */
function scriptsBelow({ lineage }: EmberClass, parent: Located): string[] {
  const end = lineage.findIndex(({ node }) => node === parent.node);
  return [...new Set(lineage.slice(0, end).map(({ script }) => script.path))];
}

export function heirsOf(candidate: Candidate, isLayout: boolean, all: Candidate[]): Heirs {
  const { home, script, isResolved } = candidate;
  const { project } = home;
  const app = home.host() ?? home;
  const heirs: Heirs = { needs: [], yields: [] };
  const [parent] = script ? classOf(project, script).lineage : [];
  if (!parent || parent.script.path !== script) return heirs;

  const hasOwn = (path: string): boolean =>
    path !== script &&
    (hasTemplateBeside(home, path) ||
      /<template>|setComponentTemplate\(/.test(project.files.read(path) ?? '') ||
      all.some((other) => other.script === path));
  const setsLayout = (heir: EmberClass, paths: string[]): boolean =>
    paths.some((path) =>
      /@layout\(|\bset\((this, *)?['"]layout|this\.layout\w* =/.test(
        project.files.read(path) ?? '',
      ),
    ) ||
    ['layout', 'layoutName'].some((key) =>
      heir.members.get(key)?.some((member) => paths.includes(member.script.path)),
    );

  const modules = (componentScripts(app).get(parent.node) ?? []).filter((path) => path !== script);
  for (const path of modules) {
    const heir = classOf(project, path);
    const owner = project.packageOf(path);
    const name = owner.moduleAt(path)?.name ?? '';
    const below = scriptsBelow(heir, parent);
    const own = all.filter(
      (other) =>
        other !== candidate && other.name === name && (other.isResolved || other.script === path),
    );
    heirs.needs.push(...own);
    if (own.length > 0 || hasOwn(path)) continue;
    if (below.some((each) => each !== path && hasOwn(each))) continue;
    if (name === candidate.name && isResolved) continue;
    const isNamed = registryOf(owner).resolve('component-template', name) !== undefined;
    if (isNamed || setsLayout(heir, below)) heirs.blocker ??= path;
    else if (isLayout) continue;
    else if (heir.members.has('layout') || heir.members.has('layoutName') || !heir.isComplete)
      heirs.blocker ??= path;
    else if (below[0] === path && !isPodFile(path))
      heirs.yields.push(`${withoutExtension(path)}.hbs`);
    // An addon's re-export of a subclass is judged at that subclass.
    else if (below[0] === path || !modules.includes(below[0] ?? '')) heirs.blocker ??= path;
  }

  // Those that no name resolves to, such as one in a test.
  const exported = new Set(
    [script, ...modules].flatMap((path) => classOf(project, path).lineage.map(({ node }) => node)),
  );
  for (const heir of classesBuiltOn(app, parent)) {
    const { definition } = heir;
    if (!definition || exported.has(definition.node)) continue;
    const below = scriptsBelow(heir, parent);
    const isInstance = isCall(definition.node) && calleeName(definition.node) === 'create';
    const takesName = isResolved && registeredNames(definition).join() === candidate.name;
    if (isInstance || takesName || below.some(hasOwn)) continue;
    if (!isLayout || setsLayout(heir, below)) heirs.blocker ??= definition.script.path;
  }
  if (!isLayout)
    heirs.blocker ??= importersOf(home, script).find((path) => registersAlias(candidate, path));
  return heirs;
}

/** Under another name, the class itself had no template. */
function registersAlias({ home: { project }, name, script }: Candidate, path: string): boolean {
  const text = project.files.read(path) ?? '';
  return [...text.matchAll(/\bregister\(\s*['"`]component:([^'"`]*).,\s*(\w+)\s*\)/g)].some(
    ([, alias, local = '']) => {
      const source = project.files.script(path)?.imports.get(local)?.source;
      return alias !== name && source && resolveImport(project, path, source) === script;
    },
  );
}

/** The components that a script registers. A stand-in gets the template of the name that it takes. */
function registeredNames({ script }: Located): string[] {
  const matches = script.text.matchAll(/\bregister\(\s*['"`]component:([^'"`]*)/g);
  return [...new Set([...matches].map(([, name = '']) => name))];
}
