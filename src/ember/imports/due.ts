// A variable may only go if this run rewrites all its uses, so the trace must know the goal.
import type { EmberContext } from '../context.js';
import { goalOf, goesLater } from '../goal.js';
import { NEWEST_MAJOR } from '../project/options.js';

export function isDue({ home, isSweep, isInspection }: EmberContext, id: string): boolean {
  const goal = isSweep ? goalOf(home) : (home.project.options.to ?? NEWEST_MAJOR);
  return Boolean(isInspection) || !goesLater(id, goal);
}
