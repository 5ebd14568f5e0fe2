/** UTF-16 offsets into a text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

export const contains = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const replace = ({ start, end }: Span, text: string): Edit => ({ start, end, text });
export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
export const remove = (span: Span): Edit => replace(span, '');

/** Orders edits by position. Insertions at one place keep the order they came in. */
export function sortEdits(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of sortEdits(edits)) {
    if (edit.start < position || edit.end < edit.start || edit.end > text.length) {
      throw new Error(`two edits overlap at offset ${edit.start}`);
    }
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

/** Shorter text may stand in what was removed by chance. */
const TELLING_LENGTH = 6;

/** Where the rest of the line stood, if the edits removed just one such text. */
function carriedFrom(edits: readonly Edit[], before: string, rest: string): number | undefined {
  const [line = ''] = rest.split(/\r?\n/, 1);
  if (line.length < TELLING_LENGTH) return undefined;
  const places = edits.flatMap(({ start, end }) => {
    const removed = before.slice(start, end);
    return [...new Set([removed.indexOf(line), removed.lastIndexOf(line)])]
      .filter((index) => index >= 0)
      .map((index) => start + index);
  });
  return places.length === 1 ? places[0] : undefined;
}

/**
 * Maps an offset back through sorted edits. One inside new text falls on the start of what that
 * replaced, unless the text `before` shows from where it was carried.
 */
export function offsetBefore(edits: readonly Edit[], offset: number, before = ''): number {
  let growth = 0;
  for (const { start, end, text } of edits) {
    if (offset < start + growth) break;
    if (offset < start + growth + text.length)
      return carriedFrom(edits, before, text.slice(offset - start - growth)) ?? start;
    growth += text.length - (end - start);
  }
  return offset - growth;
}
