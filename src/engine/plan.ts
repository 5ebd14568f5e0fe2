// Works out every change of a run in memory. Nothing is written here.
import { runsAlone, spansFiles } from '../core/transform.js';
import { PARSE_BUDGETS, Parses } from '../project/parses.js';
import { Project } from '../project/project.js';
import type { AnyTransform, Collection, Context } from '../project/transform.js';
import { ChangeSet } from './change-set.js';
import { makeContext, makeInspector } from './context.js';
import { findFiles } from './find-files.js';
import type { Options } from './options.js';
import { discard, reads, runPass, type Plan } from './pass.js';
import { selectWithOwn } from './select-transforms.js';

export type Progress = (done: number, total: number) => void;

/** Neighbours that edit one file at a time share a pass, and so a read and a parse. */
function intoPasses(transforms: AnyTransform[]): AnyTransform[][] {
  const passes: AnyTransform[][] = [];
  for (const transform of transforms) {
    const last = passes.at(-1);
    if (last && ![transform, ...last].some(runsAlone)) last.push(transform);
    else passes.push([transform]);
  }
  return passes;
}

export async function makePlan(
  options: Options,
  collection: Collection,
  progress?: Progress,
): Promise<Plan> {
  const transforms = selectWithOwn(options, collection);
  const passes = intoPasses(transforms);
  const parses = new Parses(
    PARSE_BUDGETS[passes.length > 1 || transforms.some(spansFiles) ? 'severalPasses' : 'onePass'],
  );
  const changes = new ChangeSet(options.maxFileSize, parses);
  const plan: Plan = {
    ...findFiles(options, reads(transforms)),
    changes,
    findings: new Map(),
    failed: new Set(),
  };
  const inspector = makeInspector(options, collection);
  const named = new Set(plan.paths);
  const isCreated = (path: string): boolean =>
    changes.changedAmong([path]).some(({ originalBytes }) => !originalBytes);
  const contextWith = (pending: Map<string, string | null>): Context => ({
    ...makeContext(new Project(options, changes.view(pending)), options, plan.notices),
    inspector,
    paths: plan.paths,
    visits: (path) => (named.has(path) || isCreated(path)) && !plan.failed.has(path),
  });
  let pending = new Map<string, string | null>();
  let context = contextWith(pending);
  const directed = transforms.filter((transform) => transform.kind === 'directed');
  for (const { validate } of directed) validate(context);

  for (const [index, pass] of passes.entries()) {
    // Each pass sees the project as the passes before it left it.
    const now = new Map(changes.changed().map(({ path, text }) => [path, text]));
    if (now.size !== pending.size || [...now].some(([path, text]) => pending.get(path) !== text)) {
      pending = now;
      context = contextWith(pending);
    }
    const setup = { options, transforms: pass.map(({ name }) => name), pending };
    await runPass(plan, pass, context, setup, (share) => progress?.(index + share, passes.length));
  }
  for (const path of plan.failed) discard(plan, path);
  for (const { review } of directed)
    review([...plan.findings.values()].flat(), context, plan.errors.length > 0);
  return plan;
}
