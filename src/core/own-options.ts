// How a run names a team's own transforms, and the options that only they read.
import { attempt } from './attempt.js';
import { LIST, matching, parseNames, TEXT, type Option, type Rule } from './option.js';

export interface OwnOptions {
  /** The files that your own transforms read. Default: scripts, or templates for `type = 'hbs'`. */
  extensions?: string[];
  /** The parser of a jscodeshift module that exports none. Default: by the file's extension. */
  parser?: 'babel' | 'babylon' | 'flow' | 'ts' | 'tsx';
  /** A JSON file with the options of the `babylon` or `flow` parser. */
  parserConfig?: string;
  /** Plain data that your own transforms get as their third argument. */
  transformOptions?: Record<string, unknown>;
}

export const PARSERS = ['babel', 'babylon', 'flow', 'ts', 'tsx'];
export const OWN_GROUP = 'For your own transforms:';

/** No name of a transform of ours has a dot or a slash. */
export const isModulePath = (name: string): boolean => /[./\\]/.test(name);

const shared = { group: OWN_GROUP, isPerRun: true };

export const OWN_OPTIONS: Record<string, Option> = {
  extensions: {
    ...shared,
    flag: '--extensions <a,b>',
    help: 'the file extensions to read; with hbs, the module is run on templates',
    rule: ['a list of extensions', (value) => LIST[1](value) && String(value) !== ''],
    parse: parseNames,
  },
  parser: {
    ...shared,
    flag: '--parser <name>',
    help: `${PARSERS.join(', ')} (default: by extension)`,
    rule: matching(`one of ${PARSERS.join(', ')}`, new RegExp(`^(${PARSERS.join('|')})$`)),
  },
  parserConfig: {
    ...shared,
    flag: '--parser-config <file>',
    help: 'a JSON file with options for babylon or flow',
    rule: TEXT,
  },
};

/** It must be able to travel to another thread. */
export const TRANSFORM_OPTIONS: Rule = [
  'an object of plain data',
  (value) =>
    typeof value === 'object' &&
    !Array.isArray(value) &&
    Boolean(attempt(() => structuredClone(value))),
];
