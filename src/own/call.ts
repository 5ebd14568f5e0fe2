// Calls a module for one text, with what each stock runner would hand it.
import { dirname, relative } from 'node:path';
import type { TransformPluginBuilder, TransformPluginEnv } from 'ember-template-recast';
import { lazyPackage, once } from '../core/lazy.js';
import { messageOf, type OwnModule, type Parser } from './load.js';

const jscodeshift = lazyPackage<{ withParser: (parser: Parser) => unknown }>('jscodeshift');
const recast = lazyPackage<typeof import('ember-template-recast')>('ember-template-recast');

export interface Call {
  module: OwnModule;
  /** Absolute. */
  path: string;
  parser: () => Parser;
  /** The module's third argument. */
  options: Record<string, unknown>;
  report: (message: unknown) => void;
  stats: (name: unknown, quantity?: unknown) => void;
}

/** ember-template-recast does not export all of this, but hands it to a plugin. */
const syntax = once(() => {
  let found: TransformPluginEnv['syntax'] | undefined;
  recast().transform('', (environment) => ((found = environment.syntax), {}));
  return found;
});

/** Resolves to the new text, which is `source` where the module returns nothing. */
export async function callModule(call: Call, source: string, isTemplate: boolean): Promise<string> {
  const { module, options, report, stats } = call;
  const nearby = relative(process.cwd(), call.path);
  const path = nearby.startsWith('..') ? call.path : nearby;
  const j = once(() => jscodeshift().withParser(call.parser()));
  // A module for templates has several forms, which only its result tells apart.
  const file = isTemplate
    ? {
        ...{ path, source, filePath: path, contents: source },
        ...{ syntax: syntax(), parseOptions: { srcName: path } },
      }
    : { path, source };
  const api = {
    get j() {
      return j();
    },
    get jscodeshift() {
      return j();
    },
    report,
    stats,
    ...(isTemplate && { parse: recast().parse, print: recast().print, visit }),
  };

  let result: unknown;
  try {
    result = await settled(module.transform.call(undefined, file, api, { ...options }));
    if (isTemplate && isVisitor(result)) {
      const visitor = result;
      result = visit(recast().parse(source), () => visitor);
    }
  } catch (error) {
    throw new Error(`${module.name} failed${placeIn(module, error)}: ${messageOf(error)}`, {
      cause: error,
    });
  }
  if (!result) return source;
  if (typeof result === 'string') return result;
  const hint = isTemplate ? '' : ' A module for templates needs --extensions hbs.';
  throw new Error(`${module.name} must return the new text as a string, or nothing.${hint}`);
}

function visit(
  ast: ReturnType<ReturnType<typeof recast>['parse']>,
  plugin: TransformPluginBuilder,
): string {
  return recast().transform(ast, plugin).code;
}

/** A tree that was returned unprinted would pass for a visitor that meets nothing. */
function isVisitor(value: unknown): value is ReturnType<TransformPluginBuilder> {
  if (typeof value !== 'object' || value === null) return false;
  return Object.keys(value).every((key) => /^[A-Z]/.test(key));
}

/** Node would end in silence over a promise that nothing is left to settle. */
function settled(result: unknown): Promise<unknown> {
  const { promise, stop } = untilIdle();
  return Promise.race([result, promise]).finally(stop);
}

function untilIdle(): { promise: Promise<never>; stop: () => void } {
  let giveUp = (): void => undefined;
  const promise = new Promise<never>((_, reject) => {
    // The timer keeps Node alive, so that it tells of the next such promise too.
    giveUp = () => void setImmediate(reject, new Error('its promise never settled'));
  });
  process.once('beforeExit', giveUp);
  return { promise, stop: () => void process.off('beforeExit', giveUp) };
}

/** The line of the team's own code that threw. */
function placeIn({ path }: OwnModule, error: unknown): string {
  const folder = `${dirname(path)}/`;
  const stack = String((Object(error) as { stack?: unknown }).stack).replaceAll('\\', '/');
  const places = stack
    .split('\n')
    .filter((line) => /^\s+at /.test(line))
    .map((line) => /^(.+:\d+):\d+\)?$/.exec(line.split(folder)[1] ?? '')?.[1]);
  const place = places.find((each) => each && !each.includes('node_modules/'));
  return place ? ` at ${place}` : '';
}
