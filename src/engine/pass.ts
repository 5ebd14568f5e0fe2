// One pass of some transforms over the files of a plan.
import type { Finding } from '../core/report.js';
import { runsAlone } from '../core/transform.js';
import type { FileEdit } from '../core/usage.js';
import type { AnyTransform, Context } from '../project/transform.js';
import { kindOf } from '../syntax/source-file.js';
import type { ChangeSet } from './change-set.js';
import type { Document } from './document.js';
import { describeError, toFileError, type FileError } from './file-error.js';
import { isTextFile } from './text-files.js';
import { shareWork } from './threads.js';
import type { FileOutcome } from './transform-file.js';
import { visitFile } from './visit-file.js';
import type { WorkerSetup } from './batch.js';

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

export function reads(transforms: AnyTransform[]): (path: string) => boolean {
  const kinds = new Set<string | undefined>(
    transforms.flatMap((each) => (each.kind === 'own' ? [] : each.fileKinds)),
  );
  const own = transforms.filter((each) => each.kind === 'own');
  return (path) =>
    own.some((each) => each.reads(path)) ||
    (kindOf(path) ? kinds.has(kindOf(path)) : kinds.has('text') && isTextFile(path));
}

/** Drops what was planned for a file that failed, and for those that change with it. */
export function discard({ changes, findings }: Plan, path: string): void {
  for (const member of changes.discard(path)) findings.delete(member);
}

function fail({ errors, failed }: Plan, path: string, error: FileError): void {
  errors.push(error);
  failed.add(path);
}

function attemptOn<T>(plan: Plan, path: string, failure: string, action: () => T): T[] {
  try {
    return [action()];
  } catch (error) {
    fail(plan, path, { path, message: `${failure}: ${describeError(error)}` });
    return [];
  }
}

export async function runPass(
  plan: Plan,
  pass: AnyTransform[],
  context: Context,
  setup: WorkerSetup,
  progress: (share: number) => void,
): Promise<void> {
  const { changes, findings } = plan;
  const [first] = pass;
  if (!first) return;
  const documents = visited(plan, first, reads(pass), context)
    .filter((path) => !plan.failed.has(path))
    .flatMap((path) => attemptOn(plan, path, 'cannot be read', () => changes.open(path)))
    .filter(({ text }) => text !== null);
  const templates = documents.filter(({ path }) => kindOf(path) === 'template');

  let done = 0;
  const requests = new Map<string, FileEdit[]>();
  const counts = new Map<string, number>();
  function record({ path }: Document, outcome: FileOutcome): void {
    if (outcome.error) fail(plan, path, outcome.error);
    if (outcome.findings.length > 0)
      findings.set(path, [...(findings.get(path) ?? []), ...outcome.findings]);
    changes.join([path, ...outcome.fileEdits.flatMap(pathsOf)]);
    for (const fileEdit of outcome.fileEdits) {
      requests.set(fileEdit.path, [...(requests.get(fileEdit.path) ?? []), fileEdit]);
      if (fileEdit.kind === 'set' && fileEdit.notice) context.notice(fileEdit.notice);
    }
    for (const [key, count] of outcome.counts ?? [])
      counts.set(key, (counts.get(key) ?? 0) + count);
    progress(++done / documents.length);
  }
  const open = (other: string): Document => changes.open(other, { mayBeNew: true });
  await shareWork({
    documents: [...new Set([...templates, ...documents])],
    setup: runsAlone(first) && first.kind !== 'own' ? undefined : setup,
    here(document) {
      const outcome = visitFile(document, pass, context, open);
      if (outcome instanceof Promise) return outcome.then((later) => record(document, later));
      return record(document, outcome);
    },
    arrived(document, outcome) {
      document.steps.push(...outcome.steps);
      outcome.notices.forEach(context.notice);
      record(document, outcome);
    },
  });
  for (const [key, count] of counts) context.notice(`${first.name} counted ${key}: ${count}`);
  // All offsets count in the texts that the pass began with, so nothing changes before its end.
  for (const [path, fileEdits] of requests)
    attemptOn(plan, path, 'cannot be changed', () => changes.apply(path, first.name, fileEdits));
}

function pathsOf(fileEdit: FileEdit): string[] {
  return fileEdit.kind === 'move' ? [fileEdit.path, fileEdit.to] : [fileEdit.path];
}

/** The files that were named, and those that earlier passes created or moved. */
function visited(
  plan: Plan,
  first: AnyTransform,
  isRead: (path: string) => boolean,
  context: Context,
): string[] {
  const created = plan.changes.changed().filter(({ originalBytes }) => !originalBytes);
  const paths = [...plan.paths, ...created.map(({ path }) => path)].filter(isRead);
  if (first.kind !== 'package') return paths;
  const manifests = paths.flatMap((path) => {
    try {
      return `${first.rootOf(path, context)}/package.json`;
    } catch (error) {
      plan.errors.push(toFileError(error, path));
      return [];
    }
  });
  return [...new Set(manifests)].filter((path) => context.project.files.isFile(path));
}
