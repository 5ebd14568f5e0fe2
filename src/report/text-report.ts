import type { Finding, Report, ReportError } from '../core/report.js';
import type { Transform } from '../project/transform.js';
import { roadTable } from './road.js';
import { addonList, deprecationTable, transformTable } from './tables.js';
import { plural, printable, wrap, type Colors } from './terminal.js';

export interface TextOptions {
  command: string;
  verbose: boolean;
  /** Those of the run, in their order. */
  transforms: readonly Transform[];
  wrote: boolean;
  colors: Colors;
}

const LISTED_PER_REASON = 10;

export function formatText(report: Report, options: TextOptions): string {
  const { command, colors, verbose, wrote, transforms } = options;
  const withStatus = (status: Finding['status']): Finding[] =>
    report.findings.filter((finding) => finding.status === status);
  const sections = [
    ...report.notices.map((notice) => wrap(`Note: ${notice}`).map(colors.dim)),
    ...(verbose ? byReason(withStatus('fixed'), 'Fixed', options) : []),
    ...(verbose || transforms.some(({ kind }) => kind === 'audit')
      ? byReason(withStatus('kept'), 'Kept', options)
      : []),
    command === 'migrate' ? transformTable(report, transforms, wrote, colors) : [],
    command === 'scan' ? deprecationTable(report, colors) : [],
    ...byReason(withStatus('manual'), 'Needs a person', options),
    addonList(report, verbose, colors),
    suggestions(report),
    roadTable(report, colors),
    report.errors.map(
      (error) => `${colors.red('error')} ${place(error)}: ${printable(error.message)}`,
    ),
    [
      ...summary(report, options),
      ...(command === 'migrate' || command === 'scan' ? wrap(nextStep(report, options)) : []),
    ],
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function place({ file, line, column }: ReportError): string {
  return printable(`${file}:${line}:${column}`);
}

function byReason(
  findings: Finding[],
  title: string,
  { colors, verbose }: TextOptions,
): string[][] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    const key = [finding.transform, finding.reason].filter(Boolean).join(': ');
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(finding);
  }
  return [...groups].map(([key, group]) => {
    // One place may hold several deprecations.
    const places = [...new Map(group.map((each) => [place(each) + each.message, each])).values()];
    const shown = verbose ? places : places.slice(0, LISTED_PER_REASON);
    const hidden = places.length - shown.length;
    return [
      colors.yellow(`${title} (${group.length}), ${key}`),
      ...wrap(group[0]?.advice ?? '', '  '),
      ...shown.flatMap((finding) => [
        `  ${colors.cyan(place(finding))}`,
        ...wrap(finding.message, '    ').map(colors.dim),
      ]),
      ...(hidden > 0 ? [`  … and ${hidden} more; --verbose lists them all`] : []),
    ];
  });
}

function summary({ summary: counts, findings }: Report, { wrote, colors }: TextOptions): string[] {
  const { scanned, changed, fixed, manual, failed } = counts;
  const later = findings.filter(({ automatic }) => automatic !== undefined).length;
  const kept = counts.kept - later;
  const parts = [
    `${wrote ? 'Fixed' : 'Would fix'} ${fixed} of ${plural(fixed + manual, 'usage')} in ${plural(changed, 'file')} (${scanned} scanned).`,
    manual > 0 && `${manual} ${manual === 1 ? 'needs' : 'need'} a person.`,
    kept > 0 && `${kept} kept as ${kept === 1 ? 'it is' : 'they are'}.`,
    later > 0 && `${later} more can wait for a later major.`,
    failed > 0 && `${plural(failed, 'file')} failed.`,
  ];
  return wrap(parts.filter(Boolean).join(' ')).map(colors.bold);
}

function nextStep(
  { summary: { changed, manual, failed }, commits, road }: Report,
  { wrote }: TextOptions,
): string {
  if (failed > 0) return 'Next: mend or --ignore the files that failed, and run again.';
  if (changed > 0 && !wrote)
    return `Next: "${road?.steps[0]?.command ?? 'undeprecate migrate'} --commit" makes these fixes, one commit for each transform.`;
  const made = commits?.length ? `Made ${plural(commits.length, 'commit')}. ` : '';
  const steps = [
    changed > 0 && (commits ? 'run your tests' : 'run your tests and commit'),
    manual > 0 && 'work through the list above',
    'keep it clean with "undeprecate scan --check" in CI',
  ];
  return `${made}Next: ${steps.filter(Boolean).join(', then ')}.`;
}

function suggestions({ findings }: Report): string[] {
  const lines = findings.flatMap(({ accept, replacement }) => {
    if (accept === undefined) return [];
    const word = /^[\w.=@/:-]+$/.test(accept) ? accept : `'${accept.replaceAll("'", `'\\''`)}'`;
    return printable(`  --accept ${word}   # → ${replacement}`);
  });
  return lines.length > 0
    ? ['Once you have checked a suggestion, apply it with:', ...new Set(lines)]
    : [];
}
