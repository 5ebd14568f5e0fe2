// Paths are absolute and use `/` on every system.
import { realpathSync } from 'node:fs';
import { posix, resolve, sep } from 'node:path';
import { attempt } from '../core/attempt.js';

export function absolutePath(...segments: string[]): string {
  return resolve(...segments).replaceAll(sep, '/');
}

export function realPath(path: string): string | undefined {
  return attempt(() => absolutePath(realpathSync.native(path)));
}

export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

/** `folder` and each folder above it, nearest first. */
export function upwardsFrom(folder: string): string[] {
  const parent = posix.dirname(folder);
  return parent === folder || parent === '.' ? [folder] : [folder, ...upwardsFrom(parent)];
}
