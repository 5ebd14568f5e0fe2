// How far a run goes: what Ember removes only after that major is left for later.
import { kept, type Usage } from '../core/usage.js';
import type { Context, Transform } from '../project/transform.js';
import { majorWithout } from './deprecations.js';
import { NEWEST_MAJOR } from './project/options.js';
import { emberOf, type EmberPackage } from './project/package.js';

/** These prepare for Ember 4 from any older version, unless `--to` stops short of it. */
const PREPARES_EARLY = new Set([
  'attrs-to-args',
  'built-in-components',
  'class-bindings',
  'ember-3-report',
  'has-block',
  'no-implicit-this',
  'partials',
  'with-to-let',
]);

/** The major that `migrate` makes the package ready for, with `transform` or as a whole. */
export function goalOf(home: EmberPackage, transform = ''): number {
  const next = Math.max(home.targetVersion.major + 1, PREPARES_EARLY.has(transform) ? 4 : 2);
  return home.project.options.to ?? Math.min(next, NEWEST_MAJOR);
}

type Run = Pick<Context, 'isSweep' | 'isInspection'>;

function goalIn({ isSweep, isInspection }: Run, home: EmberPackage, transform?: string): number {
  if (isInspection) return Infinity;
  return isSweep ? goalOf(home, transform) : (home.project.options.to ?? NEWEST_MAJOR);
}

/** For a transform whose edits depend on which of its usages this run will fix. */
export function isDue(context: Run & { home: EmberPackage }, id: string): boolean {
  return !goesLater(id, goalIn(context, context.home));
}

/** An optional rewrite never goes later. */
export function goesLater(id: string, goal: number): boolean {
  return (majorWithout(id) ?? 0) > goal;
}

export function laterMessage(id: string): string {
  return `It works until Ember ${majorWithout(id)}.`;
}

/** Holds a transform to the goal of the run. */
export function withinGoal<Reason extends string>(
  transform: Transform<Reason | 'goes-later'>,
): Transform<Reason | 'goes-later'> {
  const { name, deprecations, mayApply, find } = transform;
  const goalAt = (path: string, context: Context): number =>
    goalIn(context, emberOf(context.project).packageOf(path), name);
  const firstDue = Math.min(...deprecations.map((id) => majorWithout(id) ?? 0));
  const mayWait = Number.isFinite(firstDue) && firstDue > 2;
  return {
    ...transform,
    mayApply: (file, context) =>
      mayApply(file, context) &&
      !(mayWait && context.isSweep && firstDue > goalAt(file.path, context)),
    find(file, context) {
      const usages = find(file, context);
      if (usages.length === 0) return usages;
      const goal = goalAt(file.path, context);
      const idOf = (usage: Usage): string => usage.deprecation ?? deprecations[0] ?? name;
      const due = new Set(usages.filter((usage) => !goesLater(idOf(usage), goal)));
      // A fix that is due takes along those that share its edits.
      const dueGroups = new Set(
        [...due].flatMap(({ status, group }) => (status === 'fixed' && group) || []),
      );
      return usages.flatMap((usage) => {
        const { at, alsoAt, path, deprecation, group, status } = usage;
        if (due.has(usage) || (status === 'fixed' && group && dueGroups.has(group))) return usage;
        // `scan` lists these from a plan of their own, in which every transform has run.
        if (context.isSweep) return [];
        return { ...kept(at, 'goes-later', laterMessage(idOf(usage))), alsoAt, path, deprecation };
      });
    },
  };
}
