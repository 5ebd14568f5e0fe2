// Starts TypeScript's native checker. The build bundles its client and we depend on its binaries
// alone, since the `typescript` package would put a `tsc` among the user's commands.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { API } from 'typescript-7/sync';
import { attempt } from '../../core/attempt.js';
import { lazyPackage } from '../../core/lazy.js';
import { UsageError } from '../../core/usage-error.js';

function client<T>(name: string): () => T {
  const bundled = fileURLToPath(new URL(`typescript/${name}.cjs`, import.meta.url));
  return lazyPackage<T>(existsSync(bundled) ? bundled : `typescript-7/${name}`);
}

export const typescript = client<typeof import('typescript-7/sync')>('sync');
export const syntax = client<typeof import('typescript-7/ast')>('ast');

function executable(): string {
  const name = `@typescript/typescript-${process.platform}-${process.arch}`;
  const manifest = attempt(() => createRequire(import.meta.url).resolve(`${name}/package.json`));
  if (manifest === undefined)
    throw new UsageError(
      `the type checker needs the package ${name}. Install undeprecate with its optional dependencies.`,
    );
  return join(dirname(manifest), 'lib', process.platform === 'win32' ? 'tsc.exe' : 'tsc');
}

/** The process is short-lived, so collecting its garbage less often saves much of its time. */
function start(cwd: string): API {
  const given = process.env.GOGC;
  process.env.GOGC = given ?? '400';
  try {
    return new (typescript().API)({ cwd, tsserverPath: executable() });
  } finally {
    if (given === undefined) delete process.env.GOGC;
  }
}

/** The checker's process lives only as long as `work`. */
export function withChecker<T>(cwd: string, work: (api: API) => T): T {
  const api = start(cwd);
  try {
    return work(api);
  } finally {
    attempt(() => api.close());
  }
}

/** A private part of the client, whose version is pinned and bundled. */
interface WithChannel {
  client: { channel: { readTuple: () => void } };
}

/**
 * Does `chore` after the next question has been sent, and before its answer is read. The client
 * would only block then, while the checker works on one core. `chore` must not ask the checker.
 */
export function whileWaiting(api: API, chore: () => void): void {
  const { channel } = (api as unknown as WithChannel).client;
  const { readTuple } = channel;
  channel.readTuple = () => {
    channel.readTuple = readTuple;
    attempt(chore);
    channel.readTuple();
  };
}
