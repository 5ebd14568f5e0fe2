import { collection } from '../../transforms/index.js';
import { UsageError } from '../core/usage-error.js';
import { describeError } from '../engine/file-error.js';
import { resolveOptions } from '../engine/resolve-options.js';
import { execute, scanProject } from '../engine/run.js';
import {
  refuseForeignOptions,
  selectTransforms,
  transformNamed,
} from '../engine/select-transforms.js';
import { toSarif } from '../report/sarif.js';
import { colorsFor, printable, printableJson, printDiff } from '../report/terminal.js';
import { formatText } from '../report/text-report.js';
import { parseArguments, type Request } from './arguments.js';
import { formatList } from './list.js';
import { executeOwn } from './own-run.js';
import { progressBar } from './progress.js';

const COMMANDS = ['migrate', 'scan', 'list'];
const TAILORING = ['paths', 'cwd', 'only', 'skip', 'ignore', 'helpers', 'components'];

/** Runs one command line and resolves to its exit code. */
export async function main(argv: string[]): Promise<number> {
  try {
    const request = parseArguments(argv);
    return typeof request === 'number' ? request : await perform(request);
  } catch (error) {
    const message = error instanceof UsageError ? error.message : describeError(error);
    process.stderr.write(`error: ${printable(message)}\n`);
    return 2;
  }
}

function checkHtmlRequest(command: string): void {
  if (command !== 'scan')
    throw new UsageError('Only scan has the format html. Run scan, or choose another --format.');
  if (process.stdout.isTTY) {
    throw new UsageError(
      'The HTML report is a page for a browser. Add "> report.html" to the command, and open that file.',
    );
  }
}

async function perform({ command, options: given }: Request): Promise<number> {
  if (command === 'list') {
    if (given.format === 'html') checkHtmlRequest(command);
    process.stdout.write(formatList(given.format === 'json'));
    return 0;
  }
  const own = given.transforms;
  const transforms =
    own ??
    (COMMANDS.includes(command) ? undefined : [transformNamed(command, collection, COMMANDS).name]);
  if (transforms && (given.only ?? given.skip))
    throw new UsageError('--only and --skip go with migrate and scan.');
  const options = resolveOptions({ ...given, transforms }, collection, true);
  const selected = own ? [] : selectTransforms(options, collection);
  refuseForeignOptions(given, selected, collection);
  const isScan = command === 'scan';
  const wrote = !isScan && !options.dryRun && !options.check;
  if (given.commit && !wrote)
    throw new UsageError(
      '--commit cannot go with scan, --dry-run or --check, which write nothing.',
    );

  if (options.format === 'html') checkHtmlRequest(command);

  const progress = progressBar(process.stderr);
  const running = (isScan ? scanProject : own ? executeOwn : execute)(
    options,
    collection,
    progress?.show,
  );
  const { report, evidence, diff } = await running.finally(progress?.clear);

  if (options.format === 'json') process.stdout.write(printableJson(report));
  else if (options.format === 'sarif') {
    const { log, notices } = toSarif(report, wrote, options.cwd);
    process.stdout.write(printableJson(log));
    report.notices.push(...notices);
  } else if (options.format === 'html') {
    const { toHtml } = await import('../report/html/index.js');
    process.stdout.write(toHtml(report, evidence, options.cwd));
  } else if (diff) printDiff(diff);
  process.stderr.write(
    formatText(report, {
      command,
      transforms: selected,
      verbose: options.verbose ?? false,
      wrote,
      check: options.check ?? false,
      isTailored: TAILORING.some((key) => key in given),
      evidence,
      colors: colorsFor(process.stderr),
    }),
  );
  const { failed, changed, manual } = report.summary;
  if (failed > 0) return 2;
  return options.check && changed + manual > 0 ? 1 : 0;
}
