// Guards uncommitted work, and commits a migration. Nothing here goes through a shell or a hook.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import { memoize } from '../core/lazy.js';
import { UsageError } from '../core/usage-error.js';
import { upwardsFrom } from '../project/paths.js';
import type { Transform } from '../types.js';
import type { Document } from './document.js';
import type { Options } from './options.js';
import type { Commit } from './report.js';

function git(root: string, args: string[], { input = '', env = {} } = {}): string {
  try {
    return execFileSync('git', ['--literal-pathspecs', ...args], {
      cwd: root,
      input,
      env: { ...process.env, ...env },
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: Infinity,
    });
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string | null };
    throw new Error(`git ${args[0]} failed: ${stderr?.trim().split('\n').at(-1) || message}`, {
      cause: error,
    });
  }
}

/** The documents of each repository; under `undefined`, those in none. */
function byRepository(documents: Document[]): Map<string | undefined, Document[]> {
  const isRoot = memoize((folder: string) => fs.existsSync(`${folder}/.git`));
  const groups = new Map<string | undefined, Document[]>();
  for (const document of documents) {
    const root = upwardsFrom(posix.dirname(document.path)).find(isRoot);
    const group = groups.get(root) ?? [];
    groups.set(root, group);
    group.push(document);
  }
  return groups;
}

/** Throws, before anything is written, if the run would bury work or could not be committed. */
export function checkRepositories(
  documents: Document[],
  { cwd, commit, allowDirty, transforms }: Options,
): void {
  if (!commit && (allowDirty || transforms)) return;
  for (const [root, group] of byRepository(documents)) {
    if (!root && commit)
      throw new UsageError('--commit needs a git repository. Nothing was written.');
    if (!root) continue;
    const entries = git(root, [
      'status',
      '--porcelain',
      '-z',
      '--no-renames',
      '--untracked-files=all',
    ]);
    const changed = new Set(entries.split('\0').map((entry) => `${root}/${entry.slice(3)}`));
    // A file that git ignores has no status, and a commit must not take it in.
    const tracked =
      commit &&
      new Set(
        git(root, ['ls-files', '-z'])
          .split('\0')
          .map((name) => `${root}/${name}`),
      );
    const dirty = group.filter(
      ({ path, originalBytes }) =>
        changed.has(path) || (tracked && originalBytes && !tracked.has(path)),
    );
    if (dirty.length > 0) {
      const names = dirty
        .slice(0, 5)
        .map(({ path }) => posix.relative(cwd, path))
        .join(', ');
      const way = commit ? ': --commit would mix them into its commits' : ', or give --allow-dirty';
      const more = dirty.length > 5 ? ` and ${dirty.length - 5} more` : '';
      throw new UsageError(
        `uncommitted changes in ${names}${more}. Commit or stash them${way}. Nothing was written.`,
      );
    }
    if (!commit) continue;
    if (attempt(() => git(root, ['rev-parse', '--quiet', '--verify', 'MERGE_HEAD']))) {
      throw new UsageError('a merge is under way. Finish it before --commit. Nothing was written.');
    }
    if (!attempt(() => git(root, ['var', 'GIT_COMMITTER_IDENT']))) {
      throw new UsageError(
        '--commit needs user.name and user.email in git config. Nothing was written.',
      );
    }
  }
}

export function commitSteps(documents: Document[], transforms: Transform[]): Commit[] {
  return [...byRepository(documents)].flatMap(([root, group]) => {
    const scratch = fs.mkdtempSync(join(tmpdir(), 'undeprecate-'));
    try {
      return root ? commitIn(root, group, transforms, scratch) : [];
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  });
}

/** Files are written once, so each step is staged in a scratch tree and index. The user's stay. */
function commitIn(
  root: string,
  documents: Document[],
  transforms: Transform[],
  scratch: string,
): Commit[] {
  const tree = join(scratch, 'tree');
  fs.mkdirSync(tree);
  const gitDir = git(root, ['rev-parse', '--absolute-git-dir']).trim();
  const env = { GIT_DIR: gitDir, GIT_WORK_TREE: tree, GIT_INDEX_FILE: join(scratch, 'index') };
  const isSigned =
    attempt(() => git(root, ['config', '--bool', 'commit.gpgSign']))?.trim() === 'true';
  const stage = (folder: string, staged: Document[], variables = {}): string =>
    git(folder, ['update-index', '--add', '--remove', '-z', '--stdin'], {
      input: staged.map(({ path }) => `${posix.relative(root, path)}\0`).join(''),
      env: variables,
    });

  const start = git(root, ['rev-parse', 'HEAD']).trim();
  git(tree, ['read-tree', start], { env });
  const commits: Commit[] = [];
  for (const { name, summary } of transforms) {
    const touched = documents.filter((document) =>
      writeStep(document, name, join(tree, posix.relative(root, document.path))),
    );
    if (touched.length === 0) continue;
    stage(tree, touched, env);
    const message = ['-m', `Apply undeprecate ${name}`, '-m', summary];
    const parent = commits.at(-1)?.hash ?? start;
    const args = [
      'commit-tree',
      git(tree, ['write-tree'], { env }).trim(),
      '-p',
      parent,
      ...message,
    ];
    commits.push({ transform: name, hash: git(root, isSigned ? [...args, '-S'] : args).trim() });
  }
  git(root, ['update-ref', '-m', 'undeprecate', 'HEAD', commits.at(-1)?.hash ?? start, start]);
  stage(root, documents);
  return commits;
}

/** Puts the file, as `transform` left it, at `copy`. False if that transform did not touch it. */
function writeStep(document: Document, transform: string, copy: string): boolean {
  const step = document.steps.findLast((each) => each.transform === transform);
  if (!step) return false;
  const bytes = document.bytesOf(step.text);
  fs.mkdirSync(dirname(copy), { recursive: true });
  if (bytes)
    fs.writeFileSync(copy, bytes, { mode: attempt(() => fs.statSync(document.path).mode) });
  else fs.rmSync(copy, { force: true });
  return true;
}
