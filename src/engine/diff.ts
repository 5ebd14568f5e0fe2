// A unified diff of the bytes, so that `git apply` accepts it in any encoding.
import type { StructuredPatch } from 'diff';
import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { lazyPackage } from '../core/lazy.js';
import { isInside, upwardsFrom } from '../project/paths.js';
import type { Document } from './document.js';
import { isRepositoryRoot } from './git/repository.js';

const jsdiff = lazyPackage<typeof import('diff')>('diff');

/** `root` is the folder that the paths start at, and that the diff is to be applied from. */
export function unifiedDiff(documents: Document[], cwd: string): { diff: Buffer; root: string } {
  const present = documents.filter(({ text }) => text !== null);
  const movedAway = new Set(present.flatMap(({ movedFrom }) => movedFrom ?? []));
  const holdsAll = (folder: string): boolean =>
    documents.every(({ path }) => isInside(folder, path));
  // A rename needs git's own headers, and git reads their paths from the root of the repository.
  const isGit = movedAway.size > 0 || !holdsAll(cwd);
  const holders = upwardsFrom(cwd).filter(holdsAll);
  const repository = isGit ? holders.find(isRepositoryRoot) : undefined;
  const root = repository ?? holders[0] ?? cwd;

  const { formatPatch, FILE_HEADERS_ONLY } = jsdiff();
  const patches = documents
    .filter((document) => !movedAway.has(document))
    .map((document) => formatPatch(patchOf(document, root, isGit), FILE_HEADERS_ONLY));
  return { diff: Buffer.from(patches.join(''), 'latin1'), root };
}

function patchOf(document: Document, root: string, isGit: boolean): StructuredPatch {
  const source = document.movedFrom ?? document;
  const [before, after] = [source.originalBytes, document.bytesOf(document.text)];
  const patch = jsdiff().structuredPatch(
    before ? `a/${posix.relative(root, source.path)}` : '/dev/null',
    after ? `b/${posix.relative(root, document.path)}` : '/dev/null',
    before?.toString('latin1') ?? '',
    after?.toString('latin1') ?? '',
    undefined,
    undefined,
    { context: 3 },
  );
  if (!isGit) return patch;
  if (!before) return { ...patch, isGit, isCreate: true };
  if (after) return { ...patch, isGit, isRename: source !== document };
  const oldMode = statSync(source.path).mode & 0o100 ? '100755' : '100644';
  return { ...patch, isGit, isDelete: true, oldMode };
}
