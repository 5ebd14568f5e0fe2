// The small functions that a package gets once, for what no plain expression says exactly.
import { posix } from 'node:path';
import { memoizeWeakly } from '../../core/lazy.js';
import type { FileEdit } from '../../core/usage.js';
import { isInside } from '../../project/paths.js';
import { newScript } from './new-scripts.js';
import type { EmberPackage } from './package.js';

/** A module whose default export is the function. */
export interface Utility {
  /** The file's name, without an extension. */
  name: string;
  text: string;
  /** The same with types, for a package whose TypeScript may import it. */
  typedText?: string;
}

export interface UtilityImport {
  /** What the script imports. */
  source: string;
  /** Its path, without an extension. */
  module: string;
  /** Creates the file, unless it is there. */
  fileEdits: FileEdit[];
}

/** A formatter may have changed a utility's quotes, commas and spaces. */
const essence = (text: string): string => text.replace(/[\s'",;()]/g, '');

export const isUtility = ({ text, typedText = text }: Utility, found: string): boolean =>
  [text, typedText].map(essence).includes(essence(found));

/** A script outside every tree has it in its own top folder, so that a relative import finds it. */
function folderFor({ root, trees }: EmberPackage, path: string): string {
  const tree = trees.find((folder) => isInside(folder, path));
  if (tree) return `${tree}/utils`;
  const top = /^\/[^/]+(?=\/)/.exec(path.slice(root.length))?.[0] ?? '';
  return `${root}${top}/${top === '/tests' ? 'helpers' : 'utils'}`;
}

export const relativeTo = (path: string, module: string): string =>
  posix.relative(posix.dirname(path), module).replace(/^(?!\.)/, './');

/** Above zero where a script imports more by its package's name than by relative paths. */
function leaningOf(home: EmberPackage, path: string): number {
  const sources = home.project.files.read(path)?.match(/(?<=\bfrom ['"])[^'"]+/g) ?? [];
  const count = (start: string): number => sources.filter((each) => each.startsWith(start)).length;
  return count(`${home.config().moduleName}/`) - count('.');
}

const ownTree = ({ root, isAddon }: EmberPackage): string => `${root}/${isAddon ? 'addon' : 'app'}`;

const leaningOfPackage = memoizeWeakly((home: EmberPackage): number =>
  home.project.files
    .list(ownTree(home))
    .filter((path) => /\.g?[jt]s$/.test(path))
    .reduce((sum, path) => sum + leaningOf(home, path), 0),
);

/** How the script, or else its package, is used to naming a module. Undefined with no habit. */
export function specifierFor(home: EmberPackage, path: string, module: string): string | undefined {
  const tree = ownTree(home);
  if (home.isV2Addon || !isInside(tree, path) || !isInside(tree, module)) return undefined;
  const leaning = leaningOf(home, path) || leaningOfPackage(home);
  if (leaning === 0) return undefined;
  return leaning > 0
    ? home.config().moduleName + module.slice(tree.length)
    : relativeTo(path, module);
}

/** How the script at `path` gets the utility. A file of the user's with that name is left alone. */
export function utilityFor(home: EmberPackage, path: string, utility: Utility): UtilityImport {
  const { files } = home.project;
  const { name, text, typedText } = utility;
  const folder = folderFor(home, path);
  const isTyped =
    typedText && files.list(posix.dirname(folder)).some((file) => /(?<!\.d)\.g?ts$/.test(file));
  for (let count = 1; ; count++) {
    const module = `${folder}/${name}${count > 1 ? `-${count}` : ''}`;
    const present = ['.js', '.ts', '/index.js', '/index.ts'].flatMap(
      (ending) => files.read(module + ending) ?? [],
    );
    if (!present.every((each) => isUtility(utility, each))) continue;
    const created = isTyped
      ? newScript(home, `${module}.ts`, typedText)
      : newScript(home, `${module}.js`, text);
    return {
      source: specifierFor(home, path, module) ?? relativeTo(path, module),
      module,
      fileEdits: present.length > 0 ? [] : [created],
    };
  }
}
