// Loads a module that the user named. No other code of the user's is ever run.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { attempt } from '../core/attempt.js';
import { PARSERS } from '../core/own-options.js';
import { UsageError } from '../core/usage-error.js';
import { absolutePath, realPath } from '../project/paths.js';

export interface Parser {
  parse: (text: string, options?: object) => unknown;
}

export interface OwnModule {
  /** As the user gave it. */
  name: string;
  path: string;
  transform: (file: object, api: object, options: object) => unknown;
  type?: unknown;
  parser?: string | Parser;
}

/** A module may import these without having installed them. */
const LENT_PACKAGES = ['jscodeshift', 'ember-template-recast'];

export async function loadModule(name: string, cwd: string): Promise<OwnModule> {
  const given = absolutePath(cwd, name);
  const found = attempt(() => statSync(given).isFile())
    ? given
    : attempt(() => createRequire(import.meta.url).resolve(given));
  const path = found && realPath(found);
  if (!path)
    throw new UsageError(`the transform "${name}" is not a file. Paths are relative to --cwd.`);

  let exported: Partial<OwnModule> & { default?: unknown };
  try {
    exported = Object(await importModule(path)) as typeof exported;
  } catch (error) {
    const cause = messageOf(error).replace(/ Require stack:.*/, '');
    throw new UsageError(`the transform "${name}" cannot be loaded: ${cause}`, { cause: error });
  }
  const transform = typeof exported.default === 'function' ? exported.default : exported;
  if (typeof transform !== 'function') {
    throw new UsageError(
      `the transform "${name}" must export a function, as its default export or as module.exports.`,
    );
  }
  const { type, parser } = exported;
  const isKnown = typeof parser === 'string' ? PARSERS.includes(parser) : !parser || parser.parse;
  if (!isKnown) {
    throw new UsageError(
      `the parser that "${name}" exports must be one of ${PARSERS.join(', ')}, or an object with a parse method.`,
    );
  }
  return { name, path, transform: transform as OwnModule['transform'], type, parser };
}

async function importModule(path: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const [ours, theirs] = [createRequire(import.meta.url), createRequire(path)];
  const missing = LENT_PACKAGES.filter((name) => !attempt(() => theirs.resolve(name)));
  const alias = Object.fromEntries(missing.map((name) => [name, ours.resolve(name)]));
  // With a cache, a dry run would write files.
  const options = { alias, fsCache: false };
  try {
    return await createJiti(path, options).import(path);
  } catch (error) {
    if (!messageOf(error).includes('ParseError') || /\.[cm]?tsx?$/.test(path)) throw error;
    // jscodeshift also takes a module that has Flow's annotations.
    const flow: unknown = createRequire(ours.resolve('jscodeshift'))('@babel/preset-flow');
    const transformOptions = { babel: { presets: [flow] } };
    return createJiti(path, { ...options, transformOptions }).import(path);
  }
}

/** On one line. Anything can be thrown, and errors of another realm are no instances of ours. */
export function messageOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown };
  const text = typeof message === 'string' ? message : (attempt(() => String(error)) ?? '');
  return text
    .replace(/\n\s+at .*/s, '')
    .replace(/\s+/g, ' ')
    .trim();
}
