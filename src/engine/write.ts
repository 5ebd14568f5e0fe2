import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  statSync,
  unlinkSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { lazyPackage } from '../syntax/lazy.js';
import type { Document } from './document.js';

const writeFileAtomic = lazyPackage<typeof import('write-file-atomic')>('write-file-atomic');

/** Throws where writing would lose something, or go against the file's permissions. */
export function assertWritable({ path, originalBytes }: Document): void {
  const onDisk = existsSync(path) ? readFileSync(path) : null;
  if (onDisk && originalBytes ? !onDisk.equals(originalBytes) : onDisk !== originalBytes) {
    throw new Error('it changed on disk after it was read; run again');
  }
  if (!onDisk) return;
  // A rename would replace a read-only file without complaint, and root may write anything.
  if ((statSync(path).mode & 0o222) === 0) throw new Error('it is read-only');
  accessSync(path, constants.W_OK);
}

/** Replaces the file in one step, keeping its mode and owner. Null deletes it. */
export function writeBytes(path: string, bytes: Buffer | null): void {
  if (!bytes) return unlinkSync(path);
  mkdirSync(dirname(path), { recursive: true });
  writeFileAtomic().sync(path, bytes, { fsync: false });
}
