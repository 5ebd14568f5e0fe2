// Whose deprecations count.
import { packageNameOf } from '../../project/package.js';
import type { LibraryOptions } from '../family.js';

/** It declares the language's and the browser's own. */
export const BUILT_IN = 'typescript';

/** The installed package that a file belongs to. `@types/node` counts as `node`. */
export function packageAt(path: string): string | undefined {
  const [, inside] = /.*\/node_modules\/(.*)/.exec(path) ?? [];
  const name = inside === undefined ? undefined : packageNameOf(inside);
  return name?.startsWith('@typescript/typescript-') ? BUILT_IN : name && untyped(name);
}

function untyped(name: string): string {
  return name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');
}

export function isWanted(name: string | undefined, options: LibraryOptions): boolean {
  return name !== undefined && (options.package ?? []).map(untyped).includes(untyped(name));
}
