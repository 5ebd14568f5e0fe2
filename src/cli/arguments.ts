import type { Command } from 'commander';
import { collection } from '../../transforms/index.js';
import { lazyPackage } from '../core/lazy.js';
import { isModulePath, OWN_GROUP } from '../core/own-options.js';
import { ownVersion } from '../core/own-version.js';
import { UsageError } from '../core/usage-error.js';
import {
  allOptions,
  familyOptions,
  type EngineOptions,
  type OutputOptions,
} from '../engine/options.js';
import { splitArguments, type SplitArguments } from './own-arguments.js';

const commander = lazyPackage<typeof import('commander')>('commander');

export interface Request {
  command: string;
  options: EngineOptions & OutputOptions;
}

type Flags = Request['options'] & { transform?: string[]; json?: true; dry?: true };

const DESCRIPTION = `Upgrades the source of an Ember app without changing its behaviour.

Commands:
  scan [paths...]         show what blocks each major version; write nothing
  migrate [paths...]      fix what the next major version removes
  list                    show the transforms, one for each kind of rewrite
  <transform> [paths...]  run one transform, as in undeprecate has-block app
  -t <module> [paths...]  run your jscodeshift or ember-template-recast module

Without a path, it reads the current folder.`;

const FOOTER = `
The exit code is 0 after a normal run, 1 if --check found something, and 2 if the
command line was wrong or a file could not be read, parsed or written.

The manual is in this package's docs folder. Start with docs/upgrading.md.`;

function defineProgram(): Command {
  const { Command, Option } = commander();
  const program = new Command('undeprecate')
    .description(DESCRIPTION)
    .version(ownVersion())
    .argument('[command]')
    .argument('[paths...]');
  for (const [, { flag, help, group, parse }] of allOptions(collection)) {
    const option = new Option(flag, help);
    if (parse) option.argParser((text, earlier) => parse(text, earlier as string[] | undefined));
    program.addOption(group ? option.helpGroup(group) : option);
  }
  const transform = new Option(
    '-t, --transform <module>',
    'the module to run; may be repeated. It receives every option that undeprecate does not know',
  )
    .argParser((path, earlier: string[] = []) => [...earlier, path])
    .helpGroup(OWN_GROUP);
  return program
    .addOption(transform)
    .addOption(new Option('--dry').hideHelp())
    .addOption(new Option('--json', 'short for --format json').conflicts('format'))
    .addHelpText('after', FOOTER)
    .exitOverride();
}

/** Returns an exit code where the parser has said all there is to say: help, version or an error. */
export function parseArguments(argv: string[]): Request | number {
  const program = defineProgram();
  try {
    const split = splitArguments(argv, (flag) => takesValue(program, flag));
    program.parse(split.ours, { from: 'user' });
    const { transform, json, dry, ...options } = program.opts<Flags>();
    if (json) options.format = 'json';
    if (dry) options.dryRun = true;
    if (transform) return ownRequest(transform, program.args, options, split);
    const [command, ...paths] = program.args;
    if (command === undefined || command === 'help')
      return program.help({ error: command === undefined });
    if (paths.length > 0) options.paths = paths;
    return { command, options };
  } catch (error) {
    if (!(error instanceof commander().CommanderError)) throw error;
    return error.exitCode === 0 ? 0 : 2;
  }
}

/** Undefined for a flag that a run with `-t` does not read itself. */
function takesValue(program: Command, flag: string): boolean | undefined {
  if (flag === '-h' || flag === '--help') return false;
  const option = program.options.find(({ short, long }) => flag === short || flag === long);
  const isOfFamily = familyOptions(collection).some(([, each]) => each.flag === option?.flags);
  return isOfFamily ? undefined : option?.required;
}

function ownRequest(
  modules: string[],
  paths: string[],
  options: Request['options'],
  { transformOptions, greedy }: SplitArguments,
): Request {
  const [first = ''] = paths;
  if (['migrate', 'scan', 'list'].includes(first))
    throw new UsageError(
      `-t cannot go with ${first}. For a folder of that name, write ./${first}.`,
    );
  if (greedy && paths.length === 0) {
    throw new UsageError(
      `in "${greedy}", the second word was read as a value, which leaves no path. Put the paths first, or join an option and its value with "=".`,
    );
  }
  const transforms = modules.map((name) => (isModulePath(name) ? name : `./${name}`));
  return {
    command: 'transform',
    options: { ...options, transforms, transformOptions, ...(paths.length > 0 && { paths }) },
  };
}
