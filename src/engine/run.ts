// find files → read → transform → apply edits → verify → write, or make a diff → report
import { posix } from 'node:path';
import { unifiedDiff } from './diff.js';
import type { Options } from './options.js';
import { makePlan, type Plan, type Progress } from './plan.js';
import { buildReport, type Report } from './report.js';
import { selectTransforms } from './select-transforms.js';
import { writePlan } from './write.js';

export async function execute(
  options: Options,
  progress?: Progress,
): Promise<{ report: Report; diff?: Buffer }> {
  const plan = await makePlan(options, selectTransforms(options), progress);
  if (!options.dryRun && !options.check) writePlan(plan);
  const report = toReport(plan, options.cwd);
  const diff = options.dryRun ? unifiedDiff(plan.changes.changed(), options.cwd) : undefined;
  return { report: diff ? { ...report, diff: diff.toString() } : report, diff };
}

function toReport({ scanned, findings, errors, changes, notices }: Plan, cwd: string): Report {
  const relative = (path: string): string => posix.relative(cwd, path);
  return buildReport(scanned, {
    findings: [...findings.values()].flat(),
    errors: errors.map(({ path, line = 1, column = 1, message }) => ({
      file: relative(path),
      line,
      column,
      message,
    })),
    changedFiles: changes.changed().map(({ path }) => relative(path)),
    notices,
  });
}
