// Puts a plan on disk. Whatever stops a run, each file is whole and a rerun finishes the job.
import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import {
  assertWritable,
  DRAFT_NAME_LENGTH,
  removeEmptyFolders,
  replaceFile,
  startReplacingFile,
} from './atomic-file.js';
import type { Document } from './document.js';
import { describeError } from './file-error.js';
import { withJournal } from './journal.js';
import { discard, type Plan } from './pass.js';

const WRITES_AT_ONCE = 8;

/** Writes each changed file once. */
export async function writePlan(plan: Plan, cwd: string): Promise<void> {
  const { changes } = plan;
  const groups = new Set(changes.changed().map(({ path }) => changes.groupOf(path)));
  const lone: Document[] = [];
  for (const group of groups) {
    const [document, other] = changes.changedAmong(group);
    // The draft of a long name is cut short, and two such drafts must not be there at once.
    const isLone = document && !other && posix.basename(document.path).length <= DRAFT_NAME_LENGTH;
    if (isLone && document.text !== null && !document.movedFrom) lone.push(document);
    else writeTogether(plan, group, cwd);
  }
  const queue = lone.values();
  const lane = async (): Promise<void> => {
    for (const document of queue) await writeAlone(plan, document);
  };
  await Promise.all(Array.from({ length: WRITES_AT_ONCE }, lane));
}

function giveUp(plan: Plan, path: string, error: unknown): void {
  plan.errors.push({ path, message: `cannot be written: ${describeError(error)}` });
  discard(plan, path);
}

async function writeAlone(plan: Plan, document: Document): Promise<void> {
  const { path, originalBytes, text } = document;
  try {
    assertWritable(path, originalBytes);
    const bytes = document.bytesOf(text);
    if (bytes) await startReplacingFile(path, bytes);
  } catch (error) {
    giveUp(plan, path, error);
  }
}

/** Files that change together are all checked before the first is written. */
function writeTogether(plan: Plan, group: string[], cwd: string): void {
  const { changes } = plan;
  // A moved file takes its mode from the old one, so what goes, goes last.
  const documents = changes
    .changedAmong(group)
    .sort((a, b) => Number(a.text === null) - Number(b.text === null));
  let [path = ''] = group;
  const forEach = (action: (document: Document) => void): void => {
    for (const document of documents) {
      ({ path } = document);
      action(document);
    }
  };
  const writeAll = (): void => {
    const written: Document[] = [];
    try {
      forEach((document) => {
        replaceFile(document.path, document.bytesOf(document.text), document.movedFrom?.path);
        written.push(document);
      });
    } catch (error) {
      for (const done of written) attempt(() => replaceFile(done.path, done.originalBytes));
      throw error;
    }
  };
  try {
    forEach((document) => assertWritable(document.path, document.originalBytes));
    if (documents.length > 1) withJournal(documents, cwd, writeAll);
    else writeAll();
    for (const gone of documents) if (gone.text === null) removeEmptyFolders(gone.path, cwd);
  } catch (error) {
    giveUp(plan, path, error);
  }
}
