import type { Command } from 'commander';
import { collection } from '../../transforms/index.js';
import { lazyPackage } from '../core/lazy.js';
import { ownVersion } from '../core/own-version.js';
import { allOptions, type EngineOptions, type OutputOptions } from '../engine/options.js';

const commander = lazyPackage<typeof import('commander')>('commander');

export interface Request {
  command: string;
  options: EngineOptions & OutputOptions;
}

const USAGE = `
Commands:
  <transform> [paths...]   run one transform, e.g. undeprecate has-block app/
  migrate [paths...]       run every default transform that applies
  scan [paths...]          write nothing; show what is deprecated
  list                     show the transforms

Exit codes: 0 ran; 1 --check found something; 2 bad usage, or a file failed.`;

function defineProgram(): Command {
  const { Command, Option } = commander();
  const program = new Command('undeprecate')
    .description('Removes deprecated usages without changing behaviour.')
    .version(ownVersion())
    .argument('[command]')
    .argument('[paths...]');
  for (const [, { flag, help, group, parse }] of allOptions(collection)) {
    const option = new Option(flag, help);
    if (parse) option.argParser((text, earlier) => parse(text, earlier as string[] | undefined));
    program.addOption(group ? option.helpGroup(group) : option);
  }
  return program
    .addOption(new Option('--dry').hideHelp().implies({ dryRun: true }))
    .addOption(new Option('--json', 'short for --format json').conflicts('format'))
    .addHelpText('after', USAGE)
    .exitOverride();
}

/** Returns an exit code where the parser has said all there is to say: help, version or an error. */
export function parseArguments(argv: string[]): Request | number {
  const program = defineProgram();
  try {
    program.parse(argv, { from: 'user' });
    const [command, ...paths] = program.args;
    if (command === undefined || command === 'help')
      return program.help({ error: command === undefined });
    const options = program.opts<Request['options'] & { json?: true; dry?: true }>();
    if (options.json) options.format = 'json';
    if (paths.length > 0) options.paths = paths;
    delete options.json;
    delete options.dry;
    return { command, options };
  } catch (error) {
    if (!(error instanceof commander().CommanderError)) throw error;
    return error.exitCode === 0 ? 0 : 2;
  }
}
