// The options that every run has. Each family of transforms brings more.
import * as option from '../core/option.js';
import { OWN_OPTIONS, type OwnOptions } from '../core/own-options.js';
import type { Collection } from '../project/transform.js';

export interface EngineOptions extends OwnOptions {
  /**
   * The transforms to run, in the order of `undeprecate list`. Default: what `migrate` runs.
   * A path names a module of your own, which runs where it stands in the list.
   */
  transforms?: string[];
  /** Without `transforms`: migrate with these transforms only. */
  only?: string[];
  /** Without `transforms`: migrate without these. */
  skip?: string[];
  /** Lets a migration overwrite files that have uncommitted changes. */
  allowDirty?: boolean;
  /** Makes one git commit for each transform that changed something. */
  commit?: boolean;
  /** Files, folders or globs. Default: all of `cwd`. */
  paths?: string[];
  cwd?: string;
  /** Write nothing, and put a unified diff in the report. */
  dryRun?: boolean;
  ignore?: string[];
  /** Bytes, or a size such as `2mb`. */
  maxFileSize?: number | string;
  jobs?: number;
}

/** What only the command line acts on. */
export interface OutputOptions {
  check?: boolean;
  format?: 'text' | 'json' | 'sarif' | 'html';
  verbose?: boolean;
}

export type Options = EngineOptions &
  OutputOptions & {
    cwd: string;
    maxFileSize?: number;
    /** The folder that `ignore` is relative to. */
    ignoreRoot?: string;
  };

const { FLAG, LIST, SWEEP_GROUP: group } = option;
const NAMES = { rule: LIST, parse: option.parseNames };

const ENGINE_OPTIONS: Record<string, option.Option> = {
  dryRun: { flag: '-d, --dry-run', help: 'write nothing; print a unified diff', rule: FLAG },
  check: {
    flag: '--check',
    help: 'write nothing; exit 1 if anything would change or needs a person',
    rule: FLAG,
  },
  format: {
    flag: '--format <format>',
    help: 'text, json or sarif; scan also takes html',
    rule: option.matching('text, json, sarif or html', /^(text|json|sarif|html)$/),
  },
  cwd: {
    flag: '--cwd <dir>',
    help: 'the folder that paths are relative to',
    rule: ['a path', (value) => typeof value === 'string'],
    isPerRun: true,
  },
  ignore: {
    flag: '--ignore <glob>',
    help: 'skip the files that match; may be repeated',
    rule: LIST,
    parse: (text, earlier = []) => [...earlier, text],
  },
  jobs: {
    flag: '--jobs <n>',
    help: 'how many threads to use (default: more than one only for a long run)',
    rule: ['a whole number from 1', (value) => Number.isInteger(value) && Number(value) >= 1],
    parse: option.parseNumber,
  },
  maxFileSize: {
    flag: '--max-file-size <size>',
    help: 'the largest file to read (default: 2mb; templates 512kb)',
    rule: ['a size such as 500kb or 2mb', (value) => toBytes(value) > 0],
  },
  verbose: { flag: '--verbose', help: 'list every finding', rule: FLAG },
  only: { flag: '--only <a,b>', help: 'run only these transforms', group, ...NAMES },
  skip: { flag: '--skip <a,b>', help: 'leave these transforms out', group, ...NAMES },
  allowDirty: {
    flag: '--allow-dirty',
    help: 'overwrite files that have uncommitted changes',
    group,
    rule: FLAG,
  },
  commit: { flag: '--commit', help: 'make one git commit for each transform', group, rule: FLAG },
  ...OWN_OPTIONS,
};

export function familyOptions({ families }: Collection): [string, option.Option][] {
  return families.flatMap(({ options }) => Object.entries(options));
}

export function allOptions(collection: Collection): [string, option.Option][] {
  return [...Object.entries(ENGINE_OPTIONS), ...familyOptions(collection)];
}

export function toBytes(size: unknown): number {
  if (typeof size !== 'string') return typeof size === 'number' ? size : NaN;
  const [, amount, unit = ''] =
    /^(\d+(?:\.\d+)?) ?([kmg])?(?:i?b)?$/.exec(size.toLowerCase()) ?? [];
  return Number(amount) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit);
}
