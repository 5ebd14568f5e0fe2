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
import { attempt } from '../syntax/files.js';
import { lazyPackage } from '../syntax/lazy.js';
import type { Document } from './document.js';
import { describeError } from './file-error.js';
import { discard, type Plan } from './plan.js';

const writeFileAtomic = lazyPackage<typeof import('write-file-atomic')>('write-file-atomic');

/** Writes each changed file once. Files that change together are all checked before the first. */
export function writePlan(plan: Plan): void {
  const { changes, errors } = plan;
  const groups = new Set(changes.changed().map(({ path }) => changes.groupOf(path)));
  for (const group of groups) {
    const documents = changes.changedAmong(group);
    const written: Document[] = [];
    let path = '';
    try {
      for (const document of documents) {
        ({ path } = document);
        assertWritable(document);
      }
      for (const document of documents) {
        ({ path } = document);
        writeBytes(path, document.bytesOf(document.text));
        written.push(document);
      }
    } catch (error) {
      errors.push({ path, message: `cannot be written: ${describeError(error)}` });
      for (const done of written.reverse())
        attempt(() => writeBytes(done.path, done.originalBytes));
      discard(plan, path);
    }
  }
}

/** Throws where writing would lose something, or go against the file's permissions. */
function assertWritable({ path, originalBytes }: Document): void {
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
function writeBytes(path: string, bytes: Buffer | null): void {
  if (!bytes) return unlinkSync(path);
  mkdirSync(dirname(path), { recursive: true });
  writeFileAtomic().sync(path, bytes, { fsync: false });
}
