import type { Finding, Report, ReportError } from '../engine/report.js';
import { plural, printable, wrap, type Colors } from './terminal.js';

export interface TextOptions {
  verbose: boolean;
  wrote: boolean;
  colors: Colors;
}

const LISTED_PER_REASON = 10;

export function formatText(report: Report, options: TextOptions): string {
  const { colors, verbose } = options;
  const withStatus = (status: Finding['status']): Finding[] =>
    report.findings.filter((finding) => finding.status === status);
  const sections = [
    ...report.notices.map((notice) => wrap(`Note: ${notice}`).map(colors.dim)),
    ...(verbose ? byReason(withStatus('fixed'), 'Fixed', options) : []),
    ...(verbose ? byReason(withStatus('kept'), 'Kept', options) : []),
    ...byReason(withStatus('manual'), 'Needs a person', options),
    report.errors.map(
      (error) => `${colors.red('error')} ${place(error)}: ${printable(error.message)}`,
    ),
    summary(report, options),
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
    const shown = verbose ? group : group.slice(0, LISTED_PER_REASON);
    const hidden = group.length - shown.length;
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

function summary({ summary: counts }: Report, { wrote, colors }: TextOptions): string[] {
  const { scanned, changed, fixed, manual, kept, failed } = counts;
  const parts = [
    `${wrote ? 'Fixed' : 'Would fix'} ${fixed} of ${plural(fixed + manual, 'usage')} in ${plural(changed, 'file')} (${scanned} scanned).`,
    manual > 0 && `${manual} ${manual === 1 ? 'needs' : 'need'} a person.`,
    kept > 0 && `${kept} kept as ${kept === 1 ? 'it is' : 'they are'}.`,
    failed > 0 && `${plural(failed, 'file')} failed.`,
  ];
  return wrap(parts.filter(Boolean).join(' ')).map(colors.bold);
}
