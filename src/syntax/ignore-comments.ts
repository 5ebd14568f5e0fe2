import { Lines } from './lines.js';

const COMMENT =
  /\{\{~?!(?:--)?\s*undeprecate-ignore(?![\w-])[^]*?\}\}|(?:\/\/|\/\*|<!--|#)\s*undeprecate-ignore(?![\w-])/g;

/** The numbers of the lines that follow an `undeprecate-ignore` comment. */
export function ignoredLinesOf(text: string, lines: Lines): Set<number> {
  return new Set(
    [...text.matchAll(COMMENT)].map(
      (match) => lines.positionOf(match.index + match[0].length).line + 1,
    ),
  );
}

export function isIgnoredAt(text: string, offset: number): boolean {
  if (!text.includes('undeprecate-ignore')) return false;
  const lines = new Lines(text);
  return ignoredLinesOf(text, lines).has(lines.positionOf(offset).line);
}
