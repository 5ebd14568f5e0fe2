import { posix } from 'node:path';
import { keysOf, type JsonObject } from '../syntax/json.js';

export const DEPENDENCY_FIELDS = ['devDependencies', 'dependencies', 'peerDependencies'];

/** A folder with a `package.json`, in the project or installed. */
export class Package {
  readonly name: string;

  constructor(
    readonly root: string,
    /** Undefined where no `package.json` stands above the files. */
    readonly manifest: JsonObject | undefined,
  ) {
    this.name = typeof manifest?.name === 'string' ? manifest.name : posix.basename(root);
  }

  get isInstalled(): boolean {
    return this.root.includes('/node_modules/');
  }

  dependencyNames(fields = ['dependencies', 'devDependencies', 'peerDependencies']): string[] {
    return [...new Set(fields.flatMap((field) => keysOf(this.manifest?.[field])))];
  }
}

/** `@a/b` for `@a/b/c`. Undefined for a path and for a package's own `#name`. */
export function packageNameOf(specifier: string): string | undefined {
  return /^(?![./#])(@[^/]+\/)?[^/]+/.exec(specifier)?.[0];
}
