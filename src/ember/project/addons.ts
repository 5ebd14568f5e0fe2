import { memoizeWeakly } from '../../core/lazy.js';
import type { EmberPackage } from './package.js';

export interface Addons {
  /** In-repo and installed addons, with their own addons. Nearest first. */
  found: EmberPackage[];
  /** Declared packages that look like addons and are not installed. */
  missing: string[];
  /** False while any package is not installed, since an addon may have any name. */
  isComplete: boolean;
}

/** Packages that bring no helper or component, so their absence hides nothing. */
const TOOLING = new RegExp(
  '^(@ember/(optional-features|test-.*|jquery|string|edition-utils)|@embroider/(compat|core|webpack|vite|addon-.*|test-setup)' +
    '|typescript|webpack|loader\\.js|qunit.*|broccoli-.*|@types/.*|@glimmer/.*|@glint/.*|.*(eslint|prettier|babel).*|ember-(source.*|cli|data|resolver|qunit|mocha|try' +
    '|load-initializers|auto-import|fetch|ajax|template-(lint|imports)|maybe-import-regenerator' +
    '|export-application-global|disable-prototype-extensions|test-selectors)' +
    '|ember-cli-(htmlbars.*|deprecation-workflow|dependency-checker|inject-live-reload|sri|terser|uglify|qunit|mocha|sass|shims|typescript))$',
);

export const addonsOf = memoizeWeakly(findAddons);

function findAddons(owner: EmberPackage): Addons {
  // An engine has a resolver of its own, which its host's addons do not reach.
  const roots = owner.isEngine ? [owner] : [owner, owner.host() ?? owner];
  const visited = new Set(roots);
  const absent = new Set<string>();
  for (const current of visited) {
    for (const addon of current.inRepoAddons()) visited.add(addon);
    if (current.isEngine && current !== owner) continue;
    const isRoot = roots.includes(current);
    for (const name of current.dependencyNames(
      isRoot && !current.isInstalled ? undefined : ['dependencies'],
    )) {
      const dependency =
        current.installed(name) ?? (current.isInstalled ? undefined : current.sibling(name));
      if (dependency?.isAddon) visited.add(dependency);
      const isSource = owner.family().includes(current);
      if (!dependency && isSource && !TOOLING.test(name)) absent.add(name);
    }
  }
  for (const { name } of visited) absent.delete(name);
  return {
    found: [...visited].filter((addon) => !roots.includes(addon)),
    missing: [...absent].filter((name) => /\bember|^liquid-/.test(name)),
    isComplete: absent.size === 0,
  };
}

/** Undashed helpers that make sense with no arguments, for when their addon is not there to read. */
export const WELL_KNOWN_HELPERS: Record<string, string[]> = {
  'ember-moment': ['now', 'moment', 'utc'],
  'ember-composable-helpers': ['noop'],
  'ember-math-helpers': ['random'],
};
