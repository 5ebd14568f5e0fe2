// Works out every change of a run in memory. Nothing is written here.
import { memoize } from '../core/lazy.js';
import { UsageError } from '../core/usage-error.js';
import { isTemplatePath } from '../ember/project/layout.js';
import { Project } from '../ember/project/project.js';
import { kindOf } from '../syntax/source-file.js';
import type { Context, Transform } from '../types.js';
import { ChangeSet } from './change-set.js';
import type { Document } from './document.js';
import { describeError, toFileError, type FileError } from './file-error.js';
import { findFiles } from './find-files.js';
import type { Options } from './options.js';
import type { Finding } from './report.js';
import { survey } from './survey.js';
import { shareWork } from './threads.js';
import { transformFile, type FileOutcome } from './transform-file.js';
import type { WorkerSetup } from './worker.js';

export interface Plan {
  changes: ChangeSet;
  /** The files that the paths named. */
  paths: string[];
  /** By the file whose visit brought them. */
  findings: Map<string, Finding[]>;
  /** The files whose visit failed. Nothing is written to them. */
  failed: Set<string>;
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
  const changes = new ChangeSet(options.maxFileSize);
  let project = new Project(options, changes.view(new Map()));
  const shared: Omit<Context, 'project'> = {
    options,
    notice: (text) => void plan.notices.push(text),
    isSweep: !options.transforms,
    survey: memoize((home) => survey(home, options)),
  };
  const plan: Plan = {
    ...findFiles(options, reads(transforms)),
    changes,
    findings: new Map(),
    failed: new Set(),
  };
  for (const { validate } of transforms) validate?.({ ...shared, project });

  const passes = intoPasses(transforms);
  for (const [index, pass] of passes.entries()) {
    // Each pass sees the project as the passes before it left it.
    const pending = new Map(changes.changed().map(({ path, text }) => [path, text]));
    if (pending.size > 0) project = new Project(options, changes.view(pending));
    const setup = { options, transforms: pass.map(({ name }) => name), pending };
    await runPass(plan, pass, { ...shared, project }, setup, (share) =>
      progress?.(index + share, passes.length),
    );
  }
  for (const { name, mustFind } of transforms) {
    const isFound = (finding: Finding): boolean =>
      finding.transform === name && kindOf(finding.file) === 'script';
    if (mustFind && plan.errors.length === 0 && ![...plan.findings.values()].flat().some(isFound))
      throw new UsageError(mustFind(options));
  }
  for (const path of plan.failed) discard(plan, path);
  if (transforms.some((transform) => transform.options?.includes('accept')))
    noteIdleAccepts(plan, options.accept ?? []);
  return plan;
}

function noteIdleAccepts({ findings, notices }: Plan, accept: string[]): void {
  const ids = [...findings.values()].flat().map(({ deprecation }) => `.${deprecation}`);
  for (const entry of accept) {
    if (!ids.some((id) => id.endsWith(`.${entry.replace(/=.*/, '')}`)))
      notices.push(`--accept ${entry} matches no deprecated usage here.`);
  }
}

async function runPass(
  plan: Plan,
  pass: Transform[],
  context: Context,
  setup: WorkerSetup,
  progress: (share: number) => void,
): Promise<void> {
  const { changes, findings, failed } = plan;
  const [{ name = '', isPerPackage, editsOtherFiles } = {}] = pass;
  const fail = (path: string, error: FileError): void => {
    plan.errors.push(error);
    failed.add(path);
  };
  const attemptOn = <T>(path: string, failure: string, action: () => T): T[] => {
    try {
      return [action()];
    } catch (error) {
      fail(path, { path, message: `${failure}: ${describeError(error)}` });
      return [];
    }
  };
  const wanted = plan.paths.filter(reads(pass));
  const documents = (isPerPackage ? manifestsOf(wanted, context.project, plan) : wanted)
    .filter((path) => !failed.has(path))
    .flatMap((path) => attemptOn(path, 'cannot be read', () => changes.open(path)))
    .filter(({ text }) => text !== null);
  const templates = documents.filter(({ path }) => isTemplatePath(path));

  let done = 0;
  function record({ path }: Document, outcome: FileOutcome): void {
    if (outcome.error) fail(path, outcome.error);
    if (outcome.findings.length > 0)
      findings.set(path, [...(findings.get(path) ?? []), ...outcome.findings]);
    attemptOn(path, 'a file that changes with it failed', () =>
      changes.apply(path, name, outcome.fileEdits),
    );
    progress(++done / documents.length);
  }
  await shareWork({
    documents: [...new Set([...templates, ...documents])],
    setup: editsOtherFiles ? undefined : setup,
    here: (document) =>
      record(
        document,
        transformFile(document, pass, context, (other) => changes.open(other, { mayBeNew: true })),
      ),
    arrived(document, outcome) {
      document.steps.push(...outcome.steps);
      outcome.notices.forEach(context.notice);
      record(document, outcome);
    },
  });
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
