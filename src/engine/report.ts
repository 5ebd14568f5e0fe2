import type { Details, Status } from '../core/usage.js';
import { describeDeprecation } from '../ember/deprecations.js';

export interface Finding extends Details {
  transform: string;
  deprecation: string;
  /** Relative to `cwd`, with `/`. */
  file: string;
  /** Counted from 1, in the file as it was read. */
  line: number;
  column: number;
  status: Status;
  /** Why a usage is `manual` or `kept`: one of its transform's reason codes, or `ignored`. */
  reason?: string;
  message: string;
  /** What a person should do about that reason. */
  advice?: string;
}

export interface ReportError {
  file: string;
  /** 1:1 where the fault concerns the whole file. */
  line: number;
  column: number;
  message: string;
}

export interface DeprecationSummary extends Record<Status, number> {
  id: string;
  /** The release or date that removes it. An optional rewrite has none. */
  until?: string;
  url?: string;
  /** What the package's deprecation workflow does with it. */
  handler?: string;
}

export interface AddonReport {
  name: string;
  version: string;
  deprecations: { id: string; until?: string; places: string[] }[];
  /** Files that could not be checked. */
  unchecked: string[];
}

export interface Commit {
  transform: string;
  hash: string;
}

export interface Report {
  version: 1;
  summary: Record<'scanned' | 'changed' | Status | 'failed', number>;
  findings: Finding[];
  errors: ReportError[];
  deprecations: DeprecationSummary[];
  /** The files that changed, or would. */
  changedFiles: string[];
  /** What concerns the run as a whole, such as addons that are not installed. */
  notices: string[];
  /** In a dry run: the unified diff. */
  diff?: string;
  /** With `addons`: the installed addons that use something deprecated. */
  addons?: AddonReport[];
  /** With `commit`: the commits made, oldest first. */
  commits?: Commit[];
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function byPlace(a: ReportError, b: ReportError): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}

export function countByStatus(findings: Finding[]): Record<Status, number> {
  const counts = { fixed: 0, manual: 0, kept: 0 };
  for (const { status } of findings) counts[status]++;
  return counts;
}

export function buildReport(
  scanned: number,
  {
    findings,
    errors,
    changedFiles,
    notices,
  }: Pick<Report, 'findings' | 'errors' | 'changedFiles' | 'notices'>,
): Report {
  const ids = [...new Set(findings.map(({ deprecation }) => deprecation))].sort();
  const distinctErrors = [
    ...new Map(errors.map((error) => [JSON.stringify(error), error])).values(),
  ];
  return {
    version: 1,
    summary: {
      scanned,
      changed: changedFiles.length,
      ...countByStatus(findings),
      failed: new Set(errors.map(({ file }) => file)).size,
    },
    findings: findings.toSorted(byPlace),
    errors: distinctErrors.sort(byPlace),
    deprecations: ids.map((id) => {
      const { until, url } = describeDeprecation(id) ?? {};
      const counts = countByStatus(findings.filter(({ deprecation }) => deprecation === id));
      return { id, ...(until && { until }), ...(url && { url }), ...counts };
    }),
    changedFiles: changedFiles.toSorted(),
    notices: [...new Set(notices)].sort(),
  };
}
