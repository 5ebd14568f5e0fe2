import type { Command } from 'commander';
import { lazyPackage } from '../core/lazy.js';
import { ownVersion } from '../core/own-version.js';
import type { OutputOptions, RunOptions } from '../engine/options.js';

const commander = lazyPackage<typeof import('commander')>('commander');

export interface Request {
  command: string;
  options: RunOptions & OutputOptions;
}

const USAGE = `
Commands:
  <transform> [paths...]   run one transform, e.g. undeprecate has-block app/
  migrate [paths...]       run every default transform that applies
  scan [paths...]          write nothing; show what is deprecated
  list                     show the transforms

Exit codes: 0 ran; 1 --check found something; 2 bad usage, or a file failed.`;

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const collectNames = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean),
];

function defineProgram(): Command {
  const { Command, Option } = commander();
  return new Command('undeprecate')
    .description('Removes deprecated usages without changing behaviour.')
    .version(ownVersion())
    .argument('[command]')
    .argument('[paths...]')
    .option('-d, --dry-run', 'write nothing; print a unified diff')
    .addOption(new Option('--dry').hideHelp().implies({ dryRun: true }))
    .option('--check', 'write nothing; exit 1 if anything would change or needs a person')
    .option('--format <format>', 'text, json or sarif')
    .addOption(new Option('--json', 'short for --format json').conflicts('format'))
    .option('--cwd <dir>', 'the folder that paths are relative to')
    .option('--ignore <glob>', 'files to pass over; may be repeated', collect)
    .option(
      '--ember-version <x.y>',
      "the Ember that the output must run on (default: the project's)",
    )
    .option('--helpers <a,b>', 'helpers that files do not show', collectNames)
    .option('--components <a,b>', 'components that files do not show', collectNames)
    .option('--jobs <n>', 'how many threads to use (default: as many as pay)', (value) =>
      /^\d+$/.test(value) ? Number(value) : value,
    )
    .option('--max-file-size <size>', 'the largest file to read (default: 2mb; templates 512kb)')
    .option('--verbose', 'list every finding')
    .optionsGroup('For migrate and scan:')
    .option('--only <a,b>', 'run only these transforms', collectNames)
    .option('--skip <a,b>', 'leave these transforms out', collectNames)
    .option('--allow-dirty', 'overwrite files that have uncommitted changes')
    .option('--commit', 'make one git commit for each transform')
    .option('--addons', 'also report on installed addons')
    .optionsGroup('For deprecated-imports and custom-elements:')
    .option('--package <name>', 'the package whose deprecations count', collectNames)
    .option('--manifest <file>', 'a Custom Elements Manifest')
    .option('--accept <Old[=New]>', 'apply an unproven replacement; may be repeated', collectNames)
    .optionsGroup('For mark-deprecated:')
    .option('--symbol <name>', 'an export, or Class.method')
    .option('--replacement <name>', 'what to use instead')
    .option('--removal <version>', 'the version that will remove it')
    .option('--warn <once|moodle>', 'also warn at run time')
    .optionsGroup('For removals-due:')
    .option('--release <version>', "the release to check (default: the package's)")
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
