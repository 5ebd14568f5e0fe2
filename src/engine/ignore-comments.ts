import type { Usage } from '../core/usage.js';
import { Lines } from '../syntax/lines.js';

const IGNORED = 'ignored';

const COMMENT =
  /\{\{~?!(?:--)?\s*undeprecate-ignore(?![\w-])[^]*?\}\}|(?:\/\/|\/\*|<!--|#)\s*undeprecate-ignore(?![\w-])/g;

/** Turns each usage on the line after an `undeprecate-ignore` comment into a kept one. */
export function honourIgnoreComments(text: string, usages: Usage[]): Usage[] {
  if (usages.length === 0 || !text.includes('undeprecate-ignore')) return usages;
  const lines = new Lines(text);
  const ignoredLines = new Set(
    [...text.matchAll(COMMENT)].map(
      (match) => lines.positionOf(match.index + match[0].length).line + 1,
    ),
  );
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
