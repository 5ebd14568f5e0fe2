// Works out every change of a run in memory. Nothing is written here.
import { Project } from '../ember/project.js';
import { Files } from '../syntax/files.js';
import { memoize } from '../syntax/lazy.js';
import { kindOf } from '../syntax/source-file.js';
import type { Context, Transform } from '../types.js';
import { UsageError } from '../usage-error.js';
import { ChangeSet } from './change-set.js';
import { describeError, toFileError, type FileError } from './file-error.js';
import { findFiles } from './find-files.js';
import type { Options } from './options.js';
import type { Finding } from './report.js';
import { survey } from './survey.js';
import { transformFile } from './transform-file.js';

export interface Plan {
  changes: ChangeSet;
  /** The files that the paths named. */
  paths: string[];
  /** By the file whose visit brought them. */
  findings: Map<string, Finding[]>;
  errors: FileError[];
  notices: string[];
}

export type Progress = (done: number, total: number) => void;

/** Neighbours that edit one file at a time share a pass, and so a read and a parse. */
function intoPasses(transforms: Transform[]): Transform[][] {
  const passes: Transform[][] = [];
  for (const transform of transforms) {
    const last = passes.at(-1);
    if (last && !transform.editsOtherFiles && !last[0]?.editsOtherFiles) last.push(transform);
    else passes.push([transform]);
  }
  return passes;
}

function reads(transforms: Transform[]): (path: string) => boolean {
  const kinds = new Set<string | undefined>(transforms.flatMap(({ fileKinds }) => fileKinds));
  return (path) => kinds.has(kindOf(path));
}

export async function makePlan(
  options: Options,
  transforms: Transform[],
  progress?: Progress,
): Promise<Plan> {
  const { paths, errors, notices } = findFiles(options, reads(transforms));
  const changes = new ChangeSet(options.maxFileSize);
  const plan: Plan = { changes, paths, findings: new Map(), errors, notices };
  const shared: Omit<Context, 'project'> = {
    notice: (text) => void notices.push(text),
    isSweep: !options.transforms,
    options,
    survey: memoize((home) => survey(home, options)),
  };
  const passes = intoPasses(transforms);
  let project = new Project(options);
  for (const { validate } of transforms) validate?.({ ...shared, project });
  let stepsSeen = 0;
  const failed = new Set<string>();

  for (const [index, pass] of passes.entries()) {
    // Each pass sees the project as the passes before it left it.
    const changed = changes.changed();
    const steps = changed.reduce((sum, { steps }) => sum + steps.length, 0);
    if (steps !== stepsSeen) {
      project = new Project(
        options,
        new Files(new Map(changed.map(({ path, text }) => [path, text]))),
      );
      stepsSeen = steps;
    }
    const wanted = paths.filter(reads(pass));
    const targets = pass[0]?.isPerPackage ? manifestsOf(wanted, project, plan) : wanted;
    for (const [done, path] of targets.entries()) {
      progress?.(index + done / targets.length, passes.length);
      if (!failed.has(path) && !visit(path, pass, { ...shared, project }, plan)) failed.add(path);
    }
  }
  for (const { name, mustFind } of transforms) {
    if (!mustFind || errors.length > 0) continue;
    if (
      ![...plan.findings.values()]
        .flat()
        .some(({ transform, file }) => transform === name && kindOf(file) === 'script')
    )
      throw new UsageError(mustFind(options));
  }
  for (const path of failed) discard(plan, path);
  return await Promise.resolve(plan);
}

/** Drops what was planned for a file that failed, and for those that change with it. */
export function discard({ changes, findings }: Plan, path: string): void {
  for (const member of changes.discard(path)) findings.delete(member);
}

function manifestsOf(paths: string[], project: Project, { errors }: Plan): string[] {
  const manifests = paths.flatMap((path) => {
    try {
      return `${project.packageOf(path).root}/package.json`;
    } catch (error) {
      errors.push(toFileError(error, path));
      return [];
    }
  });
  return [...new Set(manifests)].filter((path) => project.files.isFile(path));
}

function visit(
  path: string,
  pass: Transform[],
  context: Context,
  { changes, findings, errors }: Plan,
): boolean {
  let failure = 'cannot be read';
  try {
    const document = changes.open(path);
    if (document.text === null) return true;
    const outcome = transformFile(document, pass, context, (other) =>
      changes.open(other, { mayBeNew: true }),
    );
    if (outcome.error) errors.push(outcome.error);
    findings.set(path, [...(findings.get(path) ?? []), ...outcome.findings]);
    failure = 'a file that changes with it failed';
    changes.apply(path, pass[0]?.name ?? '', outcome.fileEdits);
    return !outcome.error;
  } catch (error) {
    if (error instanceof UsageError) throw error;
    errors.push({ path, message: `${failure}: ${describeError(error)}` });
    return false;
  }
}
