// The findings of one status, listed by transform and reason.
import { groupBy } from '../core/groups.js';
import type { Finding, ReportError } from '../core/report.js';
import type { Status } from '../core/usage.js';
import type { Evidence } from '../engine/evidence.js';
import { codeFrame } from './code-frame.js';
import { theRest, type Detail } from './detail.js';
import { originalLines } from './source-lines.js';
import { shortId, table } from './tables.js';
import { plural, printable, wrap, type Colors } from './terminal.js';

interface ListOptions {
  colors: Colors;
  detail: Detail;
  evidence: Evidence;
  wrote: boolean;
}

export function place({ file, line, column }: ReportError): string {
  return printable(`${file}:${line}:${column}`);
}

function verdict(status: Status, count: number, wrote: boolean): string {
  const isOne = count === 1;
  if (status === 'manual') return `${isOne ? 'needs' : 'need'} a person`;
  if (status === 'kept') return `${isOne ? 'is' : 'are'} kept`;
  return wrote ? `${isOne ? 'was' : 'were'} fixed` : 'would be fixed';
}

/** One section for each reason. Where some are only counted, the most common are listed. */
export function byReason(all: Finding[], status: Status, options: ListOptions): string[][] {
  const { colors, detail, wrote } = options;
  const groups = [
    ...groupBy(
      all.filter((finding) => finding.status === status),
      ({ transform, reason }) => [[transform, reason].filter(Boolean).join(': ')],
    ),
  ];
  if (groups.length > detail.reasons) groups.sort(([, a], [, b]) => b.length - a.length);
  const listed = groups.slice(0, detail.reasons).map(([key, group]) => {
    const title = `${plural(group.length, 'usage')} ${verdict(status, group.length, wrote)}`;
    return [
      ...wrap(`${title} (${key}).`).map(colors.yellow),
      ...wrap(group[0]?.advice ?? '', '  '),
      ...usageList(group, options),
    ];
  });
  const counted = groups.slice(detail.reasons);
  if (counted.length === 0) return listed;
  const [head = '', ...body] = table([
    [`Other usages that ${verdict(status, 2, wrote)}`, 'Uses'],
    ...counted.slice(0, detail.rows).map(([key, group]) => [shortId(key, 70), group.length]),
  ]);
  return [
    ...listed,
    [colors.bold(head), ...body, ...theRest(counted.length, detail.rows, 'reason')],
  ];
}

function usageList(group: Finding[], { colors, detail, evidence }: ListOptions): string[] {
  // One place may hold several deprecations.
  const places = [...new Map(group.map((each) => [place(each) + each.message, each])).values()];
  const frame = (finding: Finding): string[] => {
    const history = finding.status === 'manual' ? evidence.historyOf(finding) : undefined;
    const text = history && originalLines(history)[finding.line - 1];
    return codeFrame(text ?? '', finding, colors);
  };
  return [
    ...places
      .slice(0, detail.usagesPerReason)
      .flatMap((finding) => [
        `  ${colors.cyan(place(finding))}`,
        ...wrap(finding.message, '    ').map(colors.dim),
        ...frame(finding),
      ]),
    ...theRest(places.length, detail.usagesPerReason, 'place', '  '),
  ];
}
