import type { Edit, Span, Usage } from '../types.js';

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

export function fixed(at: number, message: string, edits: Edit[]): Usage<never> {
  return { status: 'fixed', at, message, edits };
}

export function manual<Reason extends string>(
  at: number,
  reason: Reason,
  message: string,
): Usage<Reason> {
  return { status: 'manual', at, reason, message };
}

export function kept<Reason extends string>(
  at: number,
  reason: Reason,
  message: string,
): Usage<Reason> {
  return { status: 'kept', at, reason, message };
}
