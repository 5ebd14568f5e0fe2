// Gathers what the page shows from a scan's report and the plans behind it.
import { groupBy } from '../../core/groups.js';
import { memoize } from '../../core/lazy.js';
import { ownVersion } from '../../core/own-version.js';
import type { Finding, Report } from '../../core/report.js';
import type { Evidence } from '../../engine/evidence.js';
import { originalLines } from '../source-lines.js';
import { changesByFinding } from './changes.js';
import {
  CONTEXT_LINES,
  type Change,
  type PageData,
  type PageFile,
  type PageFinding,
} from './data.js';

export function collectData(report: Report, evidence: Evidence, project: string): PageData {
  const { historyOf, majorOf, whenDue } = evidence;
  const due = (finding: Finding): Finding => whenDue?.(finding) ?? finding;
  const automatic = report.findings.filter((finding) => due(finding).status === 'fixed');
  const changesOf = new Map(
    [...groupBy(automatic, (finding) => [historyOf(finding)])].flatMap(([history, group]) =>
      history ? [...changesByFinding(history, group)] : [],
    ),
  );
  const files: PageFile[] = [];
  const changes: Change[] = [];
  const fileIndex = memoize((path: string) => files.push({ path, lines: {} }) - 1);
  const changeIndex = memoize((change: Change) => changes.push(change) - 1);

  const findings = report.findings.map((finding): PageFinding => {
    const { line, column, status, transform, deprecation, reason, message, advice, accept } =
      due(finding);
    const file = fileIndex(finding.file);
    const history = historyOf(finding);
    const lines = files[file]?.lines ?? {};
    for (let number = line - CONTEXT_LINES; history && number <= line + CONTEXT_LINES; number++) {
      const text = originalLines(history)[number - 1];
      if (text !== undefined) lines[number] = text;
    }
    const isMoved = history?.steps.some(
      (step) => step.transform === transform && step.edits.length === 0,
    );
    return {
      ...{ file, line, column, transform, deprecation, reason, message, advice, accept },
      status: status === 'fixed' ? 'automatic' : status,
      major: majorOf?.(finding),
      isLater: due(finding) !== finding || undefined,
      changes: changesOf.get(finding)?.map(changeIndex),
      movedTo: status === 'fixed' && isMoved ? history?.movedTo : undefined,
    };
  });
  const { road, deprecations, notices, errors, addons, summary } = report;
  return {
    ...{ project, version: ownVersion(), scanned: summary.scanned },
    ...{ road, deprecations, notices, errors, addons, files, changes, findings },
  };
}
