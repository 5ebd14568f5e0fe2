// find files → read → transform → apply edits → verify → write, or make a diff → report
import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import type { Package } from '../ember/project/package.js';
import { Project } from '../ember/project/project.js';
import { handlerFor } from '../ember/workflow/config.js';
import { unifiedDiff } from './diff.js';
import { describeError } from './file-error.js';
import { checkRepositories, commitSteps } from './git.js';
import { finishJournal } from './journal.js';
import type { Options } from './options.js';
import { makePlan, type Plan, type Progress } from './plan.js';
import { buildReport, type AddonReport, type Report } from './report.js';
import { selectTransforms } from './select-transforms.js';
import { surveyAddons } from './survey.js';
import { writePlan } from './write.js';

export async function execute(
  options: Options,
  progress?: Progress,
): Promise<{ report: Report; diff?: Buffer }> {
  const transforms = selectTransforms(options);
  const mayWrite = !options.dryRun && !options.check;
  if (mayWrite) checkRepositories([], options);
  const { notices, finished } = finishJournal(options.cwd, mayWrite);
  const plan = await makePlan(options, transforms, progress);
  plan.notices.push(...notices);
  const extras: Partial<Report> = {};
  if (mayWrite) {
    checkRepositories(
      plan.changes.changed().filter(({ path }) => !finished.includes(path)),
      options,
    );
    writePlan(plan, options.cwd);
    try {
      if (options.commit) extras.commits = commitSteps(plan.changes.changed(), transforms);
    } catch (error) {
      plan.errors.push({
        path: `${options.cwd}/.git`,
        message: `the files were written but not committed: ${describeError(error)}`,
      });
    }
  }
  const project = new Project(options);
  if (options.addons) extras.addons = reportAddons(project, plan, options);
  const diff = options.dryRun ? unifiedDiff(plan.changes.changed(), options.cwd) : undefined;
  if (diff) extras.diff = diff.toString();
  const report = toReport(plan, options.cwd);
  if (!options.transforms) addHandlers(report, project);
  return { report: { ...report, ...extras }, diff };
}

function packagesOf(paths: Iterable<string>, project: Project): Package[] {
  return [...new Set([...paths].flatMap((path) => attempt(() => project.packageOf(path)) ?? []))];
}

function reportAddons(project: Project, { paths, notices }: Plan, options: Options): AddonReport[] {
  const packages = packagesOf(paths, project);
  const missing = [...new Set(packages.flatMap((home) => home.addons().missing))].sort();
  if (missing.length > 0)
    notices.push(
      `These addons are not installed, so they were not scanned: ${missing.join(', ')}.`,
    );
  return surveyAddons(packages, options);
}

function addHandlers({ deprecations, findings }: Report, project: Project): void {
  for (const entry of deprecations) {
    const files = new Set(
      findings.filter(({ deprecation }) => deprecation === entry.id).map(({ file }) => file),
    );
    const homes = packagesOf(
      [...files].map((file) => posix.join(project.cwd, file)),
      project,
    );
    const handlers = new Set(
      homes.flatMap((home) => attempt(() => handlerFor(home, entry.id)) ?? []),
    );
    if (handlers.size > 0) entry.handler = [...handlers].sort().join(', ');
  }
}

function toReport({ paths, findings, errors, changes, notices }: Plan, cwd: string): Report {
  const relative = (path: string): string => posix.relative(cwd, path);
  return buildReport(paths.length, {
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
