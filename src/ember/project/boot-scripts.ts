// The scripts that run while an app boots, with what they import.
import { memoizeWeakly } from '../../core/lazy.js';
import { addonsOf } from './addons.js';
import { resolveImport, specifiersIn } from './imports.js';
import type { EmberPackage } from './package.js';

export const SCRIPT = /(?<!\.d)\.(g?[jt]s|mjs|coffee|js\.es6)$/i;

function initializersIn({ project }: EmberPackage, tree: string): string[] {
  return ['initializers', 'instance-initializers']
    .flatMap((folder) => project.files.list(`${tree}/${folder}`))
    .filter((path) => SCRIPT.test(path));
}

/** An installed addon's imports are followed only within that addon. */
function withImports(home: EmberPackage, starts: string[]): string[] {
  const { project } = home;
  const found = new Set(starts);
  for (const path of found) {
    const from = project.packageOf(path);
    for (const specifier of specifiersIn(home, path)) {
      const target = resolveImport(project, path, specifier);
      if (!target || !SCRIPT.test(target)) continue;
      const to = project.packageOf(target);
      const isRun =
        home.family().includes(to) || (to.isAddon && /\/(addon|app|dist)\//.test(target));
      if (isRun && (to === from || home.family().includes(from))) found.add(target);
    }
  }
  return [...found];
}

/** From the family's own initializers, application and router. */
export const ownBootScripts = memoizeWeakly((home: EmberPackage): string[] => {
  const starts = home
    .family()
    .flatMap(({ trees }) => trees)
    .flatMap((tree) => [
      ...initializersIn(home, tree),
      ...['app.js', 'app.ts', 'router.js', 'router.ts'].map((name) => `${tree}/${name}`),
    ]);
  return withImports(
    home,
    starts.filter((path) => home.project.files.isFile(path)),
  );
});

/** From the initializers of installed addons. */
export const addonBootScripts = memoizeWeakly((home: EmberPackage): string[] => {
  const starts = addonsOf(home)
    .found.filter((addon) => !home.family().includes(addon))
    .flatMap(({ root, isV2Addon }) =>
      initializersIn(home, `${root}/${isV2Addon ? 'dist' : 'app'}`),
    );
  return withImports(home, starts);
});
