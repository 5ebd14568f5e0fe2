import type { Usage } from '../core/usage.js';
import { ignoredLinesOf } from '../syntax/ignore-comments.js';
import { Lines } from '../syntax/lines.js';

const IGNORED = 'ignored';

/** Turns each usage on the line after an `undeprecate-ignore` comment into a kept one. */
export function honourIgnoreComments(text: string, usages: Usage[]): Usage[] {
  if (usages.length === 0 || !text.includes('undeprecate-ignore')) return usages;
  const lines = new Lines(text);
  const ignoredLines = ignoredLinesOf(text, lines);
  const ignored = usages.filter(
    ({ at, alsoAt = [], path }) =>
      path === undefined &&
      [at, ...alsoAt].some((offset) => ignoredLines.has(lines.positionOf(offset).line)),
  );
  return usages.map((usage) => {
    const { at, alsoAt, deprecation, group } = usage;
    const isIgnored = ignored.some(
      (other) => other === usage || (group !== undefined && other.group === group),
    );
    const message = 'An undeprecate-ignore comment stands on the line before.';
    return isIgnored
      ? { status: 'kept', reason: IGNORED, message, at, alsoAt, deprecation }
      : usage;
  });
}
