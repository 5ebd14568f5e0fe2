import type { Status } from '../types.js';

export interface Finding {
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

export interface Report {
  version: 1;
  summary: Record<'scanned' | 'changed' | Status | 'failed', number>;
  findings: Finding[];
  errors: ReportError[];
  /** The files that changed, or would. */
  changedFiles: string[];
  /** What concerns the run as a whole, such as addons that are not installed. */
  notices: string[];
  /** In a dry run: the unified diff. */
  diff?: string;
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function byPlace(a: ReportError, b: ReportError): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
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
  const count = (status: Status): number =>
    findings.filter((finding) => finding.status === status).length;
  const distinctErrors = [
    ...new Map(errors.map((error) => [JSON.stringify(error), error])).values(),
  ];
  return {
    version: 1,
    summary: {
      scanned,
      changed: changedFiles.length,
      fixed: count('fixed'),
      manual: count('manual'),
      kept: count('kept'),
      failed: new Set(errors.map(({ file }) => file)).size,
    },
    findings: findings.toSorted(byPlace),
    errors: distinctErrors.sort(byPlace),
    changedFiles: changedFiles.toSorted(),
    notices: [...new Set(notices)].sort(),
  };
}
