// find files → read → transform → apply edits → verify → write, or make a diff → report
import { posix } from 'node:path';
import type { Report } from '../core/report.js';
import { Project } from '../project/project.js';
import type { Collection, Planner } from '../project/transform.js';
import { makeContext, makeInspector } from './context.js';
import { unifiedDiff } from './diff.js';
import { historiesIn, type Evidence } from './evidence.js';
import { describeError } from './file-error.js';
import { commitSteps } from './git/commit.js';
import { checkRepositories } from './git/guard.js';
import { finishJournal } from './journal.js';
import type { Options } from './options.js';
import type { Plan } from './pass.js';
import { makePlan, type Progress } from './plan.js';
import { buildReport } from './report.js';
import { selectWithOwn } from './select-transforms.js';
import { writePlan } from './write.js';

export interface Outcome {
  report: Report;
  evidence: Evidence;
  diff?: Buffer;
}

export async function execute(
  options: Options,
  collection: Collection,
  progress?: Progress,
): Promise<Outcome> {
  const transforms = selectWithOwn(options, collection);
  const mayWrite = !options.dryRun && !options.check;
  if (mayWrite) checkRepositories([], options);
  const { notices, finished } = finishJournal(options.cwd, mayWrite);
  const plan = await makePlan(options, collection, progress);
  plan.notices.push(...notices);
  const extras: Partial<Report> = {};
  if (mayWrite) {
    checkRepositories(
      plan.changes.changed().filter(({ path }) => !finished.includes(path)),
      options,
    );
    await writePlan(plan, options.cwd);
    try {
      if (options.commit) extras.commits = commitSteps(plan.changes.changed(), transforms);
    } catch (error) {
      plan.errors.push({
        path: `${options.cwd}/.git`,
        message: `the files were written but not committed: ${describeError(error)}`,
      });
    }
  }
  const diff = options.dryRun ? diffOf(plan, options.cwd) : undefined;
  if (diff) extras.diff = diff.toString();
  const report = toReport(plan, options.cwd, collection);
  const evidence = { historyOf: historiesIn(plan.changes.opened(), options.cwd) };
  return { report: { ...extended(report, plan, options, collection), ...extras }, evidence, diff };
}

/** Writes nothing, and lets each family say what lies beyond the run. */
export async function scanProject(
  given: Options,
  collection: Collection,
  progress?: Progress,
): Promise<Outcome> {
  const options = { ...given, check: true, dryRun: false };
  const { notices } = finishJournal(options.cwd, false);
  const plan = await makePlan(options, collection, progress);
  plan.notices.push(...notices);
  let report = toReport(plan, options.cwd, collection);
  const context = makeContext(new Project(options), options, report.notices);
  const now = historiesIn(plan.changes.opened(), options.cwd);
  let later = now;
  const planWith: Planner = async (changes) => {
    const ahead = await makePlan({ ...options, ...changes }, collection, progress);
    later = historiesIn(ahead.changes.opened(), options.cwd);
    return toReport(ahead, options.cwd, collection);
  };
  const evidence: Evidence = {
    historyOf: (finding) => (finding.automatic === undefined ? now : later)(finding),
  };
  for (const { lookAhead } of collection.families) {
    const outlook = await lookAhead?.(report, plan.paths, context, planWith);
    if (!outlook) continue;
    evidence.majorOf = outlook.majorOf;
    evidence.whenDue = outlook.whenDue;
    const findings = [...report.findings, ...outlook.findings];
    report = {
      ...buildReport(plan.paths.length, { ...report, findings }, collection),
      road: outlook.road,
    };
  }
  return { report: extended(report, plan, options, collection), evidence };
}

function extended(
  report: Report,
  { paths }: Plan,
  options: Options,
  collection: Collection,
): Report {
  const context = {
    ...makeContext(new Project(options), options, report.notices),
    inspector: makeInspector(options, collection),
  };
  for (const { extendReport } of collection.families) extendReport?.(report, paths, context);
  return { ...report, notices: [...new Set(report.notices)].sort() };
}

function diffOf({ changes, notices }: Plan, cwd: string): Buffer {
  const { diff, root } = unifiedDiff(changes.changed(), cwd);
  if (root !== cwd) {
    const folder = posix.relative(cwd, root);
    notices.push(`The paths in the diff start at ${folder}/, so run "git apply" from there.`);
  }
  return diff;
}

function toReport(
  { paths, findings, errors, changes, notices }: Plan,
  cwd: string,
  collection: Collection,
): Report {
  const relative = (path: string): string => posix.relative(cwd, path);
  return buildReport(
    paths.length,
    {
      findings: [...findings.values()].flat(),
      errors: errors.map(({ path, line = 1, column = 1, message }) => ({
        file: relative(path),
        line,
        column,
        message,
      })),
      changedFiles: changes.changed().map(({ path }) => relative(path)),
      notices,
    },
    collection,
  );
}
