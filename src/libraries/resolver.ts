// How a library's modules are found: by their types, or by their code.
import { memoizeWeakly } from '../core/lazy.js';
import type { Package } from '../project/package.js';
import type { Project } from '../project/project.js';
import { createResolver, type Resolve } from '../project/resolver.js';
import { keysOf } from '../syntax/json.js';
import { moodleCandidates } from './moodle.js';

/** Deprecations are declared with the types; only the code can prove two things the same. */
export type Side = 'types' | 'code';

const SOURCE = ['.ts', '.tsx', '.mts', '.cts', '.gts'];
const DECLARATIONS = ['.d.ts', '.d.mts', '.d.cts'];
const CODE = ['.js', '.jsx', '.mjs', '.cjs', '.gjs', '.jux'];

const resolvers = memoizeWeakly((project: Project): Record<Side, Resolve> => {
  const ownPaths = (folder: string, specifier: string): string[] =>
    moodleCandidates(`${folder}/`, specifier);
  const extensions = [...SOURCE, ...DECLARATIONS, ...CODE];
  return {
    types: createResolver(project, { extensions, prefersTypes: true, ownPaths }),
    code: createResolver(project, { extensions: [...SOURCE, ...CODE], ownPaths }),
  };
});

export function resolveModule(
  project: Project,
  from: string,
  specifier: string,
  side: Side,
): string | undefined {
  return resolvers(project)[side](from, specifier);
}

/** The specifiers that a package's `exports` map lists, its root first. */
export function entryPoints({ name, manifest }: Package): string[] {
  const subpaths = keysOf(manifest?.exports).filter(
    (key) => /^\.\/[^*]+$/.test(key) && !key.endsWith('.json'),
  );
  return [name, ...subpaths.map((subpath) => name + subpath.slice(1))];
}
