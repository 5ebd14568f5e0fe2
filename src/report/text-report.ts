import type { Report } from '../core/report.js';
import type { Status } from '../core/usage.js';
import type { Evidence } from '../engine/evidence.js';
import type { Transform } from '../project/transform.js';
import { EVERYTHING, SCAN_DETAILS, SCAN_LINES, theRest, USUAL, type Detail } from './detail.js';
import { byReason, place } from './reasons.js';
import { roadTable } from './road.js';
import { addonList, deprecationTable, transformTable } from './tables.js';
import { plural, printable, wrap, type Colors } from './terminal.js';

export interface TextOptions {
  command: string;
  verbose: boolean;
  /** Those of the run, in their order. */
  transforms: readonly Transform[];
  wrote: boolean;
  check: boolean;
  /** Whether the command line has paths or options that the commands of the road leave out. */
  isTailored: boolean;
  colors: Colors;
  evidence: Evidence;
}

const BROWSE = 'Add --verbose to list everything, or "--format html > report.html" to browse it.';

export function formatText(report: Report, options: TextOptions): string {
  const { command, verbose } = options;
  const details = verbose ? [EVERYTHING] : command === 'scan' ? SCAN_DETAILS : [USUAL];
  // The addons were asked for by name, so they take no room from the rest.
  const room = SCAN_LINES + (report.addons?.length ?? 0);
  let text = '';
  for (const detail of details) {
    text = layOut(report, options, detail);
    if (text.split('\n').length - 1 <= room) break;
  }
  return text;
}

function layOut(report: Report, options: TextOptions, detail: Detail): string {
  const { command, colors, verbose, wrote, transforms } = options;
  const list = (status: Status): string[][] =>
    byReason(report.findings, status, { ...options, detail });
  const cut = (items: string[][], noun: string): string[] => [
    ...items.slice(0, detail.rows).flat(),
    ...theRest(items.length, detail.rows, noun),
  ];
  const accepts = suggestions(report);
  const sections = [
    cut(
      report.notices.map((notice) => wrap(`Note: ${notice}`).map(colors.dim)),
      'note',
    ),
    ...(verbose ? list('fixed') : []),
    ...(verbose || transforms.some(({ kind }) => kind === 'audit') ? list('kept') : []),
    command === 'migrate' ? transformTable(report, transforms, wrote, colors) : [],
    command === 'scan' ? deprecationTable(report, detail, colors) : [],
    ...list('manual'),
    addonList(report, verbose, colors),
    accepts.length > 0
      ? [
          'Once you have checked a suggestion, apply it by adding its flag:',
          ...cut(
            accepts.map((line) => [line]),
            'suggestion',
          ),
        ]
      : [],
    roadTable(report, detail, colors),
    cut(
      report.errors.map((error) => [
        `${colors.red('error')} ${place(error)}: ${printable(error.message)}`,
      ]),
      'error',
    ),
    [
      ...summary(report, options),
      ...(command === 'migrate' || command === 'scan' ? wrap(nextStep(report, options)) : []),
      ...(command === 'migrate' || command === 'scan' ? [] : afterOneTransform(report, options)),
      ...(command === 'scan' && !detail.isItemized ? [BROWSE] : []),
    ],
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function summary({ summary: counts, findings }: Report, { wrote, colors }: TextOptions): string[] {
  const { scanned, changed, fixed, manual, failed } = counts;
  const later = findings.filter(({ automatic }) => automatic !== undefined).length;
  const kept = counts.kept - later;
  const parts = [
    fixed + manual + changed + failed === 0
      ? `There is nothing to fix (${plural(scanned, 'file')} scanned).`
      : `${wrote ? 'Fixed' : 'Would fix'} ${fixed} of ${plural(fixed + manual, 'usage')} in ${plural(changed, 'file')} (${scanned} scanned).`,
    manual > 0 && `${manual} ${manual === 1 ? 'needs' : 'need'} a person.`,
    kept > 0 && `${kept} ${kept === 1 ? 'is kept as it is' : 'are kept as they are'}.`,
    later > 0 && `${later} more can wait for a later major.`,
    failed > 0 && `${plural(failed, 'file')} failed.`,
  ];
  return wrap(parts.filter(Boolean).join(' ')).map(colors.bold);
}

function nextStep(
  { summary: { changed, manual, failed }, commits, road }: Report,
  { command, wrote, check, isTailored }: TextOptions,
): string {
  if (failed > 0)
    return 'Next, fix the files that failed or leave them out with --ignore, and run again.';
  if (changed > 0 && !wrote) {
    const how =
      command === 'scan'
        ? `"${road?.steps[0]?.command ?? 'undeprecate migrate'} --commit"`
        : `the same command with --commit in place of ${check ? '--check' : '--dry-run'}`;
    const same =
      command === 'scan' && isTailored ? ' Give it the paths and options of this scan.' : '';
    return `Next, run ${how} to make these fixes, with one commit for each transform.${same}`;
  }
  if (check) return manual > 0 ? 'Next, work through the list above.' : 'The check passed.';
  const made = commits?.length ? `Made ${plural(commits.length, 'commit')}. ` : '';
  const steps = [
    changed > 0 && (commits ? 'run your tests' : 'run your tests and commit'),
    manual > 0 && 'work through the list above',
    'run "undeprecate scan --check" in CI to keep the code clean',
  ];
  return `${made}Next, ${steps.filter(Boolean).join(', then ')}.`;
}

function afterOneTransform({ summary, commits, diff }: Report, { check }: TextOptions): string[] {
  if (commits?.length) return [`Made ${plural(commits.length, 'commit')}.`];
  return check && summary.changed > 0 && !diff ? ['Add --dry-run to see the changes.'] : [];
}

function suggestions({ findings }: Report): string[] {
  const lines = findings.flatMap(({ accept, replacement }) => {
    if (accept === undefined) return [];
    const word = /^[\w.=@/:-]+$/.test(accept) ? accept : `'${accept.replaceAll("'", `'\\''`)}'`;
    return printable(`  --accept ${word}   # → ${replacement}`);
  });
  return [...new Set(lines)];
}
