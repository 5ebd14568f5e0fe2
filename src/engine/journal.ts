// A rewrite that spans files is noted first, so that the next run can finish it after a kill.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import { UsageError } from '../core/usage-error.js';
import { isInside, realPath, upwardsFrom } from '../project/paths.js';
import { isObject, parseJsonObject } from '../syntax/json.js';
import { kindOf } from '../syntax/source-file.js';
import { bytesAt, replaceFile } from './atomic-file.js';
import type { Document } from './document.js';

const JOURNAL = '.undeprecate-unfinished.json';

/** Contents are in Base64; null is a file that does not exist. */
interface Entry {
  file: string;
  before: string | null;
  after: string | null;
}

const encode = (bytes: Buffer | null): string | null => bytes?.toString('base64') ?? null;

export function withJournal(documents: Document[], cwd: string, write: () => void): void {
  const folder =
    upwardsFrom(cwd).find((each) => documents.every(({ path }) => isInside(each, path))) ?? cwd;
  const files = documents.map((document): Entry => ({
    file: posix.relative(folder, document.path),
    before: encode(document.originalBytes),
    after: encode(document.bytesOf(document.text)),
  }));
  replaceFile(`${folder}/${JOURNAL}`, Buffer.from(JSON.stringify({ version: 1, files })));
  try {
    write();
  } finally {
    replaceFile(`${folder}/${JOURNAL}`, null);
  }
}

/** Finishes what a killed run left half done, and says so. */
export function finishJournal(
  cwd: string,
  mayWrite: boolean,
): { notices: string[]; finished: string[] } {
  const folder = upwardsFrom(cwd).find((each) => existsSync(`${each}/${JOURNAL}`));
  if (folder === undefined) return { notices: [], finished: [] };
  const path = `${folder}/${JOURNAL}`;
  const name = posix.relative(cwd, path);
  if (!mayWrite)
    return {
      notices: [
        `${name} holds a rewrite that was cut short. The next run that writes will finish it.`,
      ],
      finished: [],
    };

  const entries = readEntries(path, folder);
  if (!entries)
    throw new UsageError(
      `${name} is not a journal that this release can finish. Check your files with git, and delete it.`,
    );
  const open = entries.filter(({ file, after }) => encode(bytesAt(file)) !== after);
  const changed = open.find(({ file, before }) => encode(bytesAt(file)) !== before);
  if (changed) {
    throw new UsageError(
      `${posix.relative(cwd, changed.file)} changed after a run was cut short. Check the files that ${name} names, and delete it.`,
    );
  }
  for (const { file, after } of open)
    replaceFile(file, after === null ? null : Buffer.from(after, 'base64'));
  replaceFile(path, null);
  const finished = entries.map(({ file }) => file);
  return {
    notices: [
      `A rewrite that had been cut short was finished: ${finished.map((file) => posix.relative(cwd, file)).join(', ')}.`,
    ],
    finished,
  };
}

/** With absolute paths. Undefined unless each leads to a source file inside `folder`. */
function readEntries(path: string, folder: string): Entry[] | undefined {
  const { version, files } = attempt(() => parseJsonObject(bytesAt(path)?.toString() ?? '')) ?? {};
  const isContent = (value: unknown): value is string | null =>
    value === null || typeof value === 'string';
  const entries = (version === 1 && Array.isArray(files) ? files : [undefined]).map(
    (entry: unknown) => {
      if (
        !isObject(entry) ||
        typeof entry.file !== 'string' ||
        !isContent(entry.before) ||
        !isContent(entry.after)
      )
        return undefined;
      const file = posix.join(folder, entry.file);
      const real = upwardsFrom(file).map(realPath).find(Boolean) ?? '';
      const isSource =
        (kindOf(file) !== undefined || file.endsWith('.json')) &&
        !/\/(\.git|node_modules)\//.test(`${real}/`.slice(folder.length));
      return isSource && isInside(folder, file) && isInside(folder, real)
        ? { file, before: entry.before, after: entry.after }
        : undefined;
    },
  );
  return entries.every((entry) => entry !== undefined) ? entries : undefined;
}
