// Runs git. Nothing here goes through a shell, a hook or a file system monitor.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** An empty `core.fsmonitor` is off in every git; older ones would run `false` as a program. */
const SETTINGS = ['core.fsmonitor=', 'core.hooksPath=/dev/null'];
/** An index of our own must hold true flags, and leave no shared part in the repository. */
const SCRATCH_SETTINGS = ['core.ignoreStat=false', 'core.splitIndex=false', 'index.sparse=false'];
/** A hook that runs us sets these for its own repository, which need not be the file's. */
const INHERITED = /^GIT_(DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|PREFIX|\w+_PATHSPECS)$/;

export interface GitOptions {
  /** Records for `-z --stdin`. */
  input?: string[];
  env?: Record<string, string>;
  /** Exit code 1 is the answer "none", not a failure. */
  mayFindNothing?: boolean;
  onWarning?: (line: string) => void;
}

export function git(
  folder: string,
  args: string[],
  { input = [], env = {}, mayFindNothing, onWarning }: GitOptions = {},
): string {
  const settings = [...SETTINGS, ...(env.GIT_INDEX_FILE ? SCRATCH_SETTINGS : [])];
  const inherited = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const { status, stdout, stderr, error } = spawnSync(
    'git',
    [...settings.flatMap((setting) => ['-c', setting]), ...args],
    {
      cwd: folder,
      input: input.map((record) => `${record}\0`).join(''),
      env: { ...Object.fromEntries(inherited), ...env },
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  );
  // Git that could not be started has no output at all.
  const lines = (stderr as string | null)?.split('\n').filter(Boolean) ?? [];
  if (status !== 0 && !(status === 1 && mayFindNothing)) {
    const cause = lines.find((line) => line.startsWith('fatal:')) ?? lines.at(-1) ?? error?.message;
    throw new Error(`git ${args[0]} failed: ${cause ?? 'it gave no reason'}`, { cause: error });
  }
  for (const line of lines) onWarning?.(line);
  return stdout;
}

/** The records of a command that was given `-z`. */
export function gitRecords(folder: string, args: string[], options?: GitOptions): string[] {
  return git(folder, args, options).split('\0').filter(Boolean);
}

export function withScratchFolder<T>(action: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'undeprecate-'));
  try {
    return action(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
