// Which repository a path is in, and what its index says.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { attempt } from '../../core/attempt.js';
import { memoize } from '../../core/lazy.js';
import { absolutePath, realPath, upwardsFrom } from '../../project/paths.js';
import { git, gitRecords } from './command.js';

const readLine = (path: string): string | undefined =>
  attempt(() => readFileSync(path, 'utf8').trim());

/** In a submodule or a linked worktree, `.git` is a file that names the real folder. */
function gitFolderOf(root: string): string {
  const target = /^gitdir: (.+)/.exec(readLine(`${root}/.git`) ?? '')?.[1];
  return absolutePath(root, target ?? '.git');
}

export function isRepositoryRoot(folder: string): boolean {
  return (
    existsSync(`${folder}/.git`) &&
    (existsSync(`${folder}/.git/HEAD`) || readLine(`${folder}/.git`) !== undefined)
  );
}

/** The top of the nearest work tree. */
export function repositoryOf(folder: string): string | undefined {
  return upwardsFrom(folder).find(isRepositoryRoot);
}

export function areWorktreesOfOneRepository(a: string, b: string): boolean {
  const [first, second] = [a, b]
    .map(gitFolderOf)
    .map((folder) => realPath(absolutePath(folder, readLine(`${folder}/commondir`) ?? '.')));
  return first !== undefined && first === second;
}

/** The files of each repository; under `undefined`, those in none. */
export function byRepository<File extends { path: string }>(
  files: File[],
): Map<string | undefined, File[]> {
  const rootOf = memoize(repositoryOf);
  const groups = new Map<string | undefined, File[]>();
  for (const file of files) {
    const root = rootOf(posix.dirname(file.path));
    const group = groups.get(root) ?? [];
    groups.set(root, group);
    group.push(file);
  }
  return groups;
}

/** On macOS and Windows, git and the disk may spell one name in two ways. */
export function nameKey(name: string): string {
  const isLenient = process.platform === 'darwin' || process.platform === 'win32';
  return isLenient ? name.normalize().toLowerCase() : name;
}

export function resolveRef(root: string, ref: string): string | undefined {
  const args = ['rev-parse', '--quiet', '--verify', ref];
  return git(root, args, { mayFindNothing: true }).trim() || undefined;
}

export interface IndexEntry {
  name: string;
  /** As `update-index --index-info` reads it. */
  info: string;
  /** The marks that make git look away from the file. */
  flags: ('skip-worktree' | 'assume-unchanged')[];
}

/** Reads the index once, and looks absolute paths up in it. */
export function readIndex(root: string): (path: string) => IndexEntry | undefined {
  const nameIn = (record: string): string => record.slice(record.indexOf('\t') + 1);
  const records = new Map(
    gitRecords(root, ['ls-files', '-z', '--stage', '-v']).map((record) => [
      nameKey(nameIn(record)),
      record,
    ]),
  );
  return (path) => {
    const record = records.get(nameKey(posix.relative(root, path)));
    if (record === undefined) return undefined;
    const flags: IndexEntry['flags'] = [];
    if (/^s/i.test(record)) flags.push('skip-worktree');
    if (/^[a-z]/.test(record)) flags.push('assume-unchanged');
    return { name: nameIn(record), info: record.slice(2), flags };
  };
}

/** Those of `paths` that an ignore rule matches, be they tracked or not. */
export function ignoredAmong(root: string, paths: string[]): Set<string> {
  if (paths.length === 0) return new Set();
  // With `./`, a name that starts with a colon is no pathspec magic.
  const input = paths.map((path) => `./${posix.relative(root, path)}`);
  const args = ['check-ignore', '--no-index', '-z', '--stdin'];
  const names = gitRecords(root, args, { input, mayFindNothing: true });
  return new Set(names.map((name) => posix.join(root, name)));
}
