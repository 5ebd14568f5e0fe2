// Replaces one file in one step. write-file-atomic would not do: on a disk that fills up, it takes
// a short write for a whole one and renames the stump into place.
import * as fs from 'node:fs';
import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import { isInside, upwardsFrom } from '../project/paths.js';

export const DRAFT_NAME_LENGTH = 60;

export function bytesAt(path: string): Buffer | null {
  return fs.existsSync(path) ? fs.readFileSync(path) : null;
}

/** Throws where writing would lose something, or go against the file's permissions. */
export function assertWritable(path: string, expected: Buffer | null): void {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  const onDisk = stats ? fs.readFileSync(path) : null;
  if (onDisk && expected ? !onDisk.equals(expected) : onDisk !== expected) {
    throw new Error('it changed on disk after it was read; run again');
  }
  if (!stats) return;
  if (stats.isSymbolicLink()) throw new Error('it is a link, and would be replaced by a file');
  // A rename would replace a read-only file without complaint, and root may write anything.
  if ((stats.mode & 0o222) === 0) throw new Error('it is read-only');
  fs.accessSync(path, fs.constants.W_OK);
}

/** Keeps the mode and owner of the file at `like`. Null deletes it. */
export function replaceFile(path: string, bytes: Buffer | null, like = path): void {
  if (!bytes) return fs.rmSync(path, { force: true });
  const draft = writeDraft(path, bytes, like);
  try {
    fs.renameSync(draft, path);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

/** Like `replaceFile`. The rename waits for the disk, so the caller can go on meanwhile. */
export async function startReplacingFile(path: string, bytes: Buffer): Promise<void> {
  const draft = writeDraft(path, bytes, path);
  try {
    await fs.promises.rename(draft, path);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

function writeDraft(path: string, bytes: Buffer, like: string): string {
  const folder = posix.dirname(path);
  const stats = fs.statSync(like, { throwIfNoEntry: false });
  if (!stats || like !== path) fs.mkdirSync(folder, { recursive: true });
  // The name is fixed, so a rerun clears away what a killed run left.
  const draft = `${folder}/.${posix.basename(path).slice(-DRAFT_NAME_LENGTH)}.undeprecate-draft`;
  if (fs.lstatSync(draft, { throwIfNoEntry: false })) fs.rmSync(draft);
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode: stats?.mode });
    if (stats) {
      attempt(() => fs.chownSync(draft, stats.uid, stats.gid));
      fs.chmodSync(draft, stats.mode);
    }
    return draft;
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

/** Removes the folder of a file that is gone, and those above it, as far as they are empty. */
export function removeEmptyFolders(path: string, top: string): void {
  for (const folder of upwardsFrom(posix.dirname(path))) {
    if (folder === top || !isInside(top, folder)) return;
    attempt(() => fs.rmdirSync(folder));
  }
}
