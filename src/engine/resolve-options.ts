// The options of a run: from the caller, else from `undeprecate.config.json`, checked alike.
import { existsSync, statSync } from 'node:fs';
import { attempt } from '../core/attempt.js';
import { LIST, TEXT, type Rule } from '../core/option.js';
import { isModulePath, OWN_OPTIONS, TRANSFORM_OPTIONS } from '../core/own-options.js';
import { suggest, UsageError } from '../core/usage-error.js';
import { BrokenFileError, Files } from '../project/files.js';
import { absolutePath, realPath, upwardsFrom } from '../project/paths.js';
import type { Collection } from '../project/transform.js';
import type { JsonObject } from '../syntax/json.js';
import { Lines } from '../syntax/lines.js';
import {
  allOptions,
  toBytes,
  type EngineOptions,
  type Options,
  type OutputOptions,
} from './options.js';

const CONFIG_FILE = 'undeprecate.config.json';
const VERSION: Rule = ['1, the only format that this release reads', (value) => value === 1];

export function resolveOptions(
  given: EngineOptions & OutputOptions,
  collection: Collection,
  isCommandLine = false,
): Options {
  const known = allOptions(collection);
  const flags = new Map(known.map(([key, { flag }]) => [key, /--[\w-]+/.exec(flag)?.[0]]));
  const rulesOf = (options: typeof known): Record<string, Rule> => ({
    paths: LIST,
    ...Object.fromEntries(options.map(([key, { rule }]) => [key, rule])),
  });
  const stated = Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== undefined),
  );
  validate(
    stated,
    { ...rulesOf(known), transforms: LIST, transformOptions: TRANSFORM_OPTIONS },
    '',
    isCommandLine ? flags : undefined,
  );
  const idle = [...Object.keys(OWN_OPTIONS), 'transformOptions'].find((key) => key in stated);
  if (idle && !given.transforms?.some(isModulePath))
    throw new UsageError(`${idle} goes with a transform of your own, which -t names.`);
  const cwd = realPath(absolutePath(given.cwd ?? '.'));
  if (!cwd || !attempt(() => statSync(cwd).isDirectory())) {
    throw new UsageError(`"${given.cwd}" is not a folder. Check --cwd.`);
  }

  const folder = configFolder(cwd);
  const config = readConfig(folder);
  const named = ['transform', 'transforms'].find((key) => key in config);
  if (named) {
    throw new UsageError(
      `${CONFIG_FILE}: "${named}" cannot stand here, because a config file never runs code. Name a module with -t, or choose among the built-in transforms with "only".`,
    );
  }
  const storable = rulesOf(known.filter(([, { isPerRun }]) => !isPerRun));
  validate(config, { ...storable, $schema: TEXT, version: VERSION }, `${CONFIG_FILE}: `);
  // Paths in the config start at its own folder, and a run from a subfolder means that subfolder.
  if (folder !== cwd) delete config.paths;
  for (const [key, { isPath }] of known) {
    const value = config[key];
    if (isPath && typeof value === 'string') config[key] = absolutePath(folder, value);
    else if (isPath && Array.isArray(value))
      config[key] = value.map((path: string) => absolutePath(folder, path));
  }
  const merged: EngineOptions & OutputOptions = { ...config, ...stated };
  return {
    ...merged,
    cwd,
    ignoreRoot: given.ignore ? cwd : folder,
    maxFileSize: toBytes(merged.maxFileSize) || undefined,
  };
}

/** The nearest folder with a config, up to the root of the repository or else of the package. */
function configFolder(cwd: string): string {
  const folders = upwardsFrom(cwd);
  const [top = 0] = ['.git', 'package.json']
    .map((name) => folders.findIndex((folder) => existsSync(`${folder}/${name}`)))
    .filter((index) => index >= 0);
  return folders.slice(0, top + 1).find((folder) => existsSync(`${folder}/${CONFIG_FILE}`)) ?? cwd;
}

function readConfig(folder: string): JsonObject {
  try {
    return new Files().json(`${folder}/${CONFIG_FILE}`) ?? {};
  } catch (error) {
    if (!(error instanceof BrokenFileError)) throw error;
    const { line, column } = new Lines(error.text).positionOf(error.fault.offset);
    throw new UsageError(`${CONFIG_FILE}:${line}:${column}: ${error.message}`);
  }
}

function validate(
  values: JsonObject,
  rules: Record<string, Rule>,
  source: string,
  names?: Map<string, string | undefined>,
): void {
  for (const [key, value] of Object.entries(values)) {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (!rule) {
      const keys = Object.keys(rules);
      const hint = suggest(key, keys, `The options are ${keys.join(', ')}.`);
      throw new UsageError(`${source}unknown option "${key}". ${hint}`);
    }
    const [expected, test] = rule;
    if (!test(value))
      throw new UsageError(
        `${source}${names?.get(key) ?? key} must be ${expected}, not ${JSON.stringify(value)}.`,
      );
  }
}
