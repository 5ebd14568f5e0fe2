import { compareText, countByStatus, type Report, type ReportError } from '../core/report.js';
import type { Collection } from '../project/transform.js';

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
  { families }: Collection,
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
      const { until, url } = families.map(({ describe }) => describe?.(id)).find(Boolean) ?? {};
      const counts = countByStatus(findings.filter(({ deprecation }) => deprecation === id));
      return { id, ...(until && { until }), ...(url && { url }), ...counts };
    }),
    changedFiles: changedFiles.toSorted(),
    notices,
  };
}
