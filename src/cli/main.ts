import { describeError } from '../engine/file-error.js';
import { resolveOptions } from '../engine/options.js';
import { execute } from '../engine/run.js';
import { transformNamed } from '../engine/select-transforms.js';
import { UsageError } from '../engine/usage-error.js';
import { parseArguments, type Request } from './arguments.js';
import { formatList } from './list.js';
import { colorsFor, printable, printableJson, printDiff } from './terminal.js';
import { formatText } from './text-report.js';

/** Runs one command line and resolves to its exit code. */
export async function main(argv: string[]): Promise<number> {
  const request = parseArguments(argv);
  if (typeof request === 'number') return request;
  try {
    return await perform(request);
  } catch (error) {
    const message = error instanceof UsageError ? error.message : describeError(error);
    process.stderr.write(`error: ${printable(message)}\n`);
    return 2;
  }
}

async function perform({ command, options: given }: Request): Promise<number> {
  if (command === 'list') {
    process.stdout.write(formatList(given.format === 'json'));
    return 0;
  }
  const options = resolveOptions({
    ...given,
    transforms: [transformNamed(command, ['list']).name],
  });
  const { report, diff } = await execute(options);

  if (options.format === 'json') process.stdout.write(printableJson(report));
  else if (diff) printDiff(diff);
  process.stderr.write(
    formatText(report, {
      verbose: options.verbose ?? false,
      wrote: !options.dryRun && !options.check,
      colors: colorsFor(process.stderr),
    }),
  );
  const { failed, changed, manual } = report.summary;
  if (failed > 0) return 2;
  return options.check && changed + manual > 0 ? 1 : 0;
}
