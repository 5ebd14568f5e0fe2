// Puts a plan on disk. Whatever stops a run, each file is whole and a rerun finishes the job.
import { attempt } from '../core/attempt.js';
import { assertWritable, removeEmptyFolders, replaceFile } from './atomic-file.js';
import type { Document } from './document.js';
import { describeError } from './file-error.js';
import { withJournal } from './journal.js';
import { discard, type Plan } from './pass.js';

/** Writes each changed file once. Files that change together are all checked before the first. */
export function writePlan(plan: Plan, cwd: string): void {
  const { changes, errors } = plan;
  const groups = new Set(changes.changed().map(({ path }) => changes.groupOf(path)));
  for (const group of groups) {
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
      errors.push({ path, message: `cannot be written: ${describeError(error)}` });
      discard(plan, path);
    }
  }
}
