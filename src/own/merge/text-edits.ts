// The small edits that turn one text into another, whatever its line ends.
import type { ChangeObject } from 'diff';
import { applyEdits, type Edit } from '../../core/edits.js';
import { lazyPackage } from '../../core/lazy.js';
import { lineEndAt, Lines } from '../../syntax/lines.js';

const diff = lazyPackage<typeof import('diff')>('diff');

/** A diff takes time with the square of its length. Past these, one larger edit does. */
const MAX_LINE_EDITS = 5000;
const MAX_WORD_EDITS = 300;

export const withLf = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The lines of `target` end in LF. Those that are new take the line end in use around them. */
export function editsBetween(source: string, target: string): Edit[] {
  const plain = withLf(source);
  const lines = diff().diffLines(plain, target, { maxEditLength: MAX_LINE_EDITS });
  const edits = toEdits(lines, { start: 0, end: plain.length, text: target }).flatMap((hunk) => {
    const old = plain.slice(hunk.start, hunk.end);
    const words = diff().diffArrays(wordsOf(old), wordsOf(hunk.text), {
      maxEditLength: MAX_WORD_EDITS,
    });
    return toEdits(
      words?.map((part) => ({ ...part, value: part.value.join('') })),
      hunk,
    );
  });
  if (plain === source) return edits;

  const [plainLines, sourceLines] = [new Lines(plain), new Lines(source)];
  const inSource = (offset: number): number => {
    const { line, column } = plainLines.positionOf(offset);
    return sourceLines.offsetOf(line, column);
  };
  const placed = edits.map(({ start, end, text }) => ({
    start: inSource(start),
    end: inSource(end),
    text: text.replaceAll('\n', lineEndAt(source, inSource(start))),
  }));
  if (withLf(applyEdits(source, placed)) === target) return placed;
  // In a file that mixes line ends, a CR and an LF have met and become one.
  return [{ start: 0, end: source.length, text: target.replaceAll('\n', lineEndAt(source, 0)) }];
}

export function changedLines(source: string, target: string): number {
  const parts = diff().diffLines(source, target, { maxEditLength: MAX_LINE_EDITS });
  const changed = parts?.filter(({ added, removed }) => added || removed);
  return changed?.reduce((sum, { count }) => sum + count, 0) ?? Infinity;
}

function wordsOf(text: string): string[] {
  return text.match(/\w+|[ \t]+|[^]/gu) ?? [];
}

function toEdits(parts: ChangeObject<string>[] | undefined, whole: Edit): Edit[] {
  if (!parts) return [whole];
  const edits: Edit[] = [];
  let position = whole.start;
  for (const { added, removed, value } of parts) {
    const start = position;
    if (!added) position += value.length;
    if (!added && !removed) continue;
    const text = added ? value : '';
    const last = edits.at(-1);
    if (last?.end === start) Object.assign(last, { end: position, text: last.text + text });
    else edits.push({ start, end: position, text });
  }
  return edits;
}
