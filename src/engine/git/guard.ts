// Refuses a run that would bury uncommitted work, or that git could not commit.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { attempt } from '../../core/attempt.js';
import { isModulePath } from '../../core/own-options.js';
import { UsageError } from '../../core/usage-error.js';
import { absolutePath, realPath } from '../../project/paths.js';
import type { Document } from '../document.js';
import { describeError } from '../file-error.js';
import type { Options } from '../options.js';
import { git, gitRecords, withScratchFolder } from './command.js';
import {
  byRepository,
  ignoredAmong,
  nameKey,
  readIndex,
  repositoryOf,
  resolveRef,
  type IndexEntry,
} from './repository.js';

/** What git keeps in its folder while an operation waits. The first match names the operation. */
const OPERATIONS = [
  ['rebase-apply/applying', 'a "git am"'],
  ['rebase-apply', 'a rebase'],
  ['rebase-merge', 'a rebase'],
  ['MERGE_HEAD', 'a merge'],
  ['CHERRY_PICK_HEAD', 'a cherry-pick'],
  ['REVERT_HEAD', 'a revert'],
  ['sequencer', 'a cherry-pick or a revert'],
  ['BISECT_LOG', 'a bisect'],
] as const;

const refusal = (text: string): UsageError => new UsageError(`${text} Nothing was written.`);

/**
 * Throws, before anything is written, if the run would bury work or could not be committed.
 * With no documents, it checks that the repositories of the run's paths can take a commit.
 */
export function checkRepositories(documents: Document[], options: Options): void {
  const { cwd, paths, commit, allowDirty, transforms } = options;
  if (!commit && (allowDirty || (transforms && !transforms.some(isModulePath)))) return;
  const groups = byRepository(documents);
  if (commit && groups.has(undefined)) throw refusal('--commit needs a git repository.');
  try {
    if (commit) {
      const starts = (paths?.length ? paths : ['.']).map((path) => absolutePath(cwd, path));
      const named = starts.map((path) => repositoryOf(realPath(path) ?? path));
      for (const root of new Set(documents.length > 0 ? groups.keys() : named))
        if (root) checkCanCommit(root, cwd);
    }
    for (const [root, group] of groups) if (root) checkIsClean(root, group, options);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const way = commit ? '' : ' Give --allow-dirty to go on without that check.';
    throw refusal(`git could not check for uncommitted work (${describeError(error)}).${way}`);
  }
}

function checkCanCommit(root: string, cwd: string): void {
  const where = repositoryOf(cwd) === root ? '' : ` in ${posix.relative(cwd, root)}`;
  const [own = '', common = ''] = git(root, ['rev-parse', '--git-dir', '--git-common-dir'])
    .split('\n')
    .map((folder) => absolutePath(root, folder));
  // A repository that stores its refs in tables has no file for CHERRY_PICK_HEAD.
  const hasTables = existsSync(`${common}/reftable`);
  const [, operation] =
    OPERATIONS.find(
      ([name]) =>
        existsSync(`${own}/${name}`) ||
        (hasTables && name.endsWith('_HEAD') && resolveRef(root, name)),
    ) ?? [];
  if (operation) throw refusal(`${operation} is under way${where}. Finish it before --commit.`);

  const branch = git(root, ['symbolic-ref', '--quiet', 'HEAD'], { mayFindNothing: true }).trim();
  const lock = [
    `${own}/index`,
    `${own}/HEAD`,
    `${own}/reftable/tables.list`,
    ...(branch ? [`${common}/${branch}`, `${common}/reftable/tables.list`] : []),
  ].find((path) => existsSync(`${path}.lock`));
  if (lock) {
    throw refusal(
      `${posix.relative(cwd, lock)}.lock is in the way of --commit. If no other git is running, delete it.`,
    );
  }
  if (!resolveRef(root, 'HEAD'))
    throw refusal(`--commit needs a first commit${where} to build on.`);
  if (
    !['AUTHOR', 'COMMITTER'].every((who) => attempt(() => git(root, ['var', `GIT_${who}_IDENT`])))
  )
    throw refusal(`--commit needs user.name and user.email in git config${where}.`);
}

function checkIsClean(root: string, documents: Document[], { cwd, commit }: Options): void {
  const entryOf = readIndex(root);
  const entries = documents.flatMap(({ path }) => entryOf(path) ?? []);
  const staged = resolveRef(root, 'HEAD')
    ? gitRecords(root, ['diff-index', '--cached', '--name-only', '-z', 'HEAD', '--'])
    : entries.map(({ name }) => name);
  const changed = new Set([...staged, ...editedAmong(root, entries)].map(nameKey));
  const untracked = new Set(
    documents.flatMap(({ path, originalBytes }) => (originalBytes && !entryOf(path) ? path : [])),
  );
  // An ignored file is here because it was named. It may be rewritten, but not committed.
  if (!commit) for (const path of ignoredAmong(root, [...untracked])) untracked.delete(path);

  const dirty = documents.filter(
    ({ path }) => untracked.has(path) || changed.has(nameKey(posix.relative(root, path))),
  );
  if (dirty.length === 0) return;
  const names = dirty.slice(0, 5).map(({ path }) => {
    const [flag] = entryOf(path)?.flags ?? [];
    return posix.relative(cwd, path) + (flag ? ` (marked ${flag})` : '');
  });
  const more = dirty.length > 5 ? ` and ${dirty.length - 5} more` : '';
  const way = commit ? ': --commit would mix them into its commits' : ', or give --allow-dirty';
  throw refusal(`uncommitted changes in ${names.join(', ')}${more}. Commit or stash them${way}.`);
}

/** A fresh index has no marks and no times to trust, so git compares the content of each file. */
function editedAmong(root: string, entries: IndexEntry[]): string[] {
  if (entries.length === 0) return [];
  return withScratchFolder((scratch) => {
    const env = { GIT_INDEX_FILE: join(scratch, 'index') };
    const input = entries.map(({ info }) => info);
    git(root, ['update-index', '-z', '--index-info'], { env, input });
    git(root, ['update-index', '-q', '--unmerged', '--refresh'], { env, mayFindNothing: true });
    return gitRecords(root, ['diff-files', '--name-only', '-z'], { env });
  });
}
