// The options of a run: from the caller, else from `undeprecate.config.json`, checked alike.
import { existsSync, statSync } from 'node:fs';
import { attempt } from '../core/attempt.js';
import { suggest, UsageError } from '../core/usage-error.js';
import { BrokenFileError, Files } from '../project/files.js';
import { absolutePath, realPath, upwardsFrom } from '../project/paths.js';
import type { JsonObject } from '../syntax/json.js';
import { Lines } from '../syntax/lines.js';
import type { LibraryOptions } from '../types.js';

export interface RunOptions extends LibraryOptions {
  /** The transforms to run, in the order of `undeprecate list`. Default: what `migrate` runs. */
  transforms?: string[];
  /** Without `transforms`: migrate with these transforms only. */
  only?: string[];
  /** Without `transforms`: migrate without these. */
  skip?: string[];
  /** Lets a migration overwrite files that have uncommitted changes. */
  allowDirty?: boolean;
  /** Makes one git commit for each transform that changed something. */
  commit?: boolean;
  /** Also reports on installed addons, which are never changed. */
  addons?: boolean;
  /** Files, folders or globs. Default: all of `cwd`. */
  paths?: string[];
  cwd?: string;
  /** Write nothing, and put a unified diff in the report. */
  dryRun?: boolean;
  ignore?: string[];
  /** The Ember that the output must run on, as `x.y`. Default: each package's own. */
  emberVersion?: string;
  helpers?: string[];
  components?: string[];
  /** Bytes, or a size such as `2mb`. */
  maxFileSize?: number | string;
  jobs?: number;
}

/** What only the command line acts on. */
export interface OutputOptions {
  check?: boolean;
  format?: 'text' | 'json' | 'sarif';
  verbose?: boolean;
}

export type Options = RunOptions &
  OutputOptions & {
    cwd: string;
    maxFileSize?: number;
    /** The folder that `ignore` is relative to. */ ignoreRoot?: string;
  };

const CONFIG_FILE = 'undeprecate.config.json';

type Rule = [expected: string, test: (value: unknown) => boolean];
const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
const LIST: Rule = [
  'a list of strings',
  (value) => Array.isArray(value) && value.every((item) => typeof item === 'string' && item !== ''),
];

const TEXT: Rule = ['a string', (value) => typeof value === 'string' && value !== ''];
const RELEASE: Rule = [
  'a version such as "v10" or "2.1.0"',
  (value) => typeof value === 'string' && /^v?\d+(\.\d+){0,2}([-+][\w.-]+)?$/.test(value),
];

const RULES: Record<string, Rule> = {
  package: LIST,
  manifest: TEXT,
  accept: LIST,
  release: RELEASE,
  paths: LIST,
  ignore: LIST,
  helpers: LIST,
  components: LIST,
  dryRun: FLAG,
  check: FLAG,
  verbose: FLAG,
  only: LIST,
  skip: LIST,
  allowDirty: FLAG,
  commit: FLAG,
  addons: FLAG,
  format: [
    'text, json or sarif',
    (value) => value === 'text' || value === 'json' || value === 'sarif',
  ],
  emberVersion: [
    'a version such as "3.28"',
    (value) => typeof value === 'string' && /^[1-9]\d*\.\d+(\.\d+(-.+)?)?$/.test(value),
  ],
  jobs: ['a whole number from 1', (value) => Number.isInteger(value) && Number(value) >= 1],
  maxFileSize: ['a size such as 500kb or 2mb', (value) => toBytes(value) > 0],
};
const CALLER_RULES: Record<string, Rule> = {
  ...RULES,
  transforms: LIST,
  symbol: [
    'a name, or Class.method',
    (value) =>
      typeof value === 'string' && /^[\p{ID_Continue}$]+(\.[\p{ID_Continue}$]+)?$/u.test(value),
  ],
  replacement: TEXT,
  removal: RELEASE,
  warn: ['once or moodle', (value) => value === 'once' || value === 'moodle'],
  cwd: ['a path', (value) => typeof value === 'string'],
};
const CONFIG_RULES: Record<string, Rule> = {
  ...RULES,
  $schema: TEXT,
  version: ['1, the only format that this release reads', (value) => value === 1],
};

export function resolveOptions(given: RunOptions & OutputOptions): Options {
  const stated = Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== undefined),
  );
  validate(stated, CALLER_RULES, '');
  const cwd = realPath(absolutePath(given.cwd ?? '.'));
  if (!cwd || !attempt(() => statSync(cwd).isDirectory())) {
    throw new UsageError(`"${given.cwd}" is not a folder. Check --cwd.`);
  }
  const folder = configFolder(cwd);
  const read = readConfig(folder);
  validate(read, CONFIG_RULES, `${CONFIG_FILE}: `);
  // Paths in the config start at its own folder, and a run from a subfolder means that subfolder.
  const { paths, manifest, ...config }: RunOptions = read;
  const merged: RunOptions & OutputOptions = {
    ...config,
    paths: folder === cwd ? paths : undefined,
    manifest: manifest && absolutePath(folder, manifest),
    ...stated,
  };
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

function validate(values: JsonObject, rules: Record<string, Rule>, source: string): void {
  for (const [key, value] of Object.entries(values)) {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (!rule) {
      const keys = Object.keys(rules);
      const hint = suggest(key, keys, `The options are ${keys.join(', ')}.`);
      throw new UsageError(`${source}unknown option "${key}". ${hint}`);
    }
    const [expected, test] = rule;
    if (!test(value))
      throw new UsageError(`${source}${key} must be ${expected}, not ${JSON.stringify(value)}.`);
  }
}

function toBytes(size: unknown): number {
  if (typeof size !== 'string') return typeof size === 'number' ? size : NaN;
  const [, amount, unit = ''] =
    /^(\d+(?:\.\d+)?) ?([kmg])?(?:i?b)?$/.exec(size.toLowerCase()) ?? [];
  return Number(amount) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit);
}
