// The scripts around a file, which show how the project writes what that file has no example of.
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import { memoize } from '../core/lazy.js';
import { Disk } from './disk.js';
import { upwardsFrom } from './paths.js';

const ENOUGH = 24;

/** Gives the texts of the nearest scripts in a file's folder and above it, within its package. */
export function neighbourhood(): (path: string) => string[] {
  const disk = new Disk();
  const scriptsIn = (folder: string): string[] =>
    (attempt(() => readdirSync(folder)) ?? [])
      .filter((name) => /(?<!\.min|\.d)\.(g?[jt]s|[jt]sx)$/.test(name))
      .sort()
      .map((name) => `${folder}/${name}`);
  const around = memoize((folder: string): string[] => {
    const folders = upwardsFrom(folder);
    const root = folders.findIndex((each) => disk.typeOf(`${each}/package.json`));
    // The scripts at a package's root are those of its tools.
    const paths = folders.slice(0, Math.max(root, 1)).flatMap(scriptsIn);
    return paths.slice(0, ENOUGH).flatMap((path) => disk.read(path) ?? []);
  });
  return (path) => around(posix.dirname(path));
}
