// Commits a migration: in each repository, one commit for each transform that changed it.
import * as fs from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { attempt } from '../../core/attempt.js';
import type { Commit } from '../../core/report.js';
import type { Document } from '../document.js';
import { git, withScratchFolder } from './command.js';
import { byRepository, readIndex } from './repository.js';

interface Described {
  name: string;
  summary: string;
}

const STAGE = ['update-index', '--add', '--remove', '-z', '--stdin'];

export function commitSteps(documents: Document[], transforms: Described[]): Commit[] {
  return [...byRepository(documents)].flatMap(([root, group]) =>
    root ? withScratchFolder((scratch) => commitIn(root, group, transforms, scratch)) : [],
  );
}

/** Files are written once, so each step is staged in a scratch tree and index. The user's stay. */
function commitIn(
  root: string,
  documents: Document[],
  transforms: Described[],
  scratch: string,
): Commit[] {
  const folder = join(scratch, 'tree');
  fs.mkdirSync(folder);
  const gitDir = git(root, ['rev-parse', '--absolute-git-dir']).trim();
  const env = { GIT_DIR: gitDir, GIT_WORK_TREE: folder, GIT_INDEX_FILE: join(scratch, 'index') };
  const isSigned =
    attempt(() => git(root, ['config', '--bool', 'commit.gpgSign']))?.trim() === 'true';
  const entryOf = readIndex(root);
  const nameOf = ({ path }: Document): string => entryOf(path)?.name ?? posix.relative(root, path);

  const start = git(root, ['rev-parse', 'HEAD']).trim();
  let head = { hash: start, tree: git(root, ['rev-parse', `${start}^{tree}`]).trim() };
  git(folder, ['read-tree', start], { env });
  const commits: Commit[] = [];
  for (const { name, summary } of transforms) {
    const touched = documents.filter((each) => writeStep(each, name, join(folder, nameOf(each))));
    if (touched.length === 0) continue;
    git(folder, STAGE, { env, input: touched.map(nameOf) });
    const tree = git(folder, ['write-tree'], { env }).trim();
    if (tree === head.tree) continue;
    const message = ['-m', `Apply undeprecate ${name}`, '-m', summary];
    const args = ['commit-tree', tree, '-p', head.hash, ...message, ...(isSigned ? ['-S'] : [])];
    head = { hash: git(root, args).trim(), tree };
    commits.push({ transform: name, hash: head.hash });
  }
  git(root, ['update-ref', '-m', 'undeprecate', 'HEAD', head.hash, start]);

  // Git does not stage a marked file, so its marks are taken off meanwhile.
  const mark = (prefix: string, among: Document[]): void => {
    for (const flag of ['skip-worktree', 'assume-unchanged'] as const) {
      const input = among.filter(({ path }) => entryOf(path)?.flags.includes(flag)).map(nameOf);
      if (input.length > 0) git(root, ['update-index', prefix + flag, '-z', '--stdin'], { input });
    }
  };
  mark('--no-', documents);
  try {
    git(root, STAGE, { input: documents.map(nameOf) });
  } finally {
    const remaining = documents.filter(({ text }) => text !== null);
    mark('--', remaining);
  }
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
