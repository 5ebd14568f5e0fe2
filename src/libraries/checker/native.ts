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
import { Connection } from './connection.js';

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

const connections = new WeakMap<API, Connection>();

/** The process is short-lived, so collecting its garbage less often saves much of its time. */
function start(cwd: string): API {
  const given = process.env.GOGC;
  process.env.GOGC = given ?? '400';
  try {
    const tsserverPath = executable();
    const transport = Connection.open(tsserverPath, cwd);
    const api = new (typescript().API)(transport ? { transport } : { cwd, tsserverPath });
    if (transport) connections.set(api, transport);
    return api;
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

/**
 * Sends the questions that `ask` asks without waiting, so that the checker works on them while we
 * do other things. Their answers are empty there, and are ready when they are asked again.
 */
export function askAhead(api: API, ask: () => void): void {
  connections.get(api)?.askAhead(ask);
}
