// Adds to and removes from a list in braces: a class body, an object literal or named imports.
import type * as t from '@babel/types';
import type { Span } from '../../../core/edits.js';
import { lineEndAt } from '../../lines.js';
import { nextToken } from '../removal.js';
import { spanOf, type Script } from '../script.js';
import { styleOf } from './style.js';
import type { Splice, Writer } from './writer.js';

/** The span includes the braces. */
export interface List extends Span {
  items: readonly t.Node[];
  kind: 'class' | 'object' | 'imports';
}

/** An item with its comma and its comments, or a comment that stands apart from all items. */
export interface Entry extends Span {
  node?: t.Node;
  /** Where the item ends, and its comma if it has one. */
  itemEnd: number;
  comma?: number;
}

export interface Addition {
  /** The item that it follows, which may be one that goes. */
  position: 'start' | 'end' | t.Node;
  /** It takes several lines, so blank lines set it apart. */
  isTall: boolean;
  /** It follows a short item with no blank line, even where all others have one. */
  joins?: boolean;
  /** It cannot share a line. */
  needsLine: boolean;
  write: (out: Writer, comma: string) => void;
}

const hasBreak = (text: string): boolean => /[\r\n]/.test(text);
const hasBlankLine = (text: string): boolean => /\n[ \t]*\r?\n|\r[ \t]*\r/.test(text);

export function entriesOf(script: Script, list: List): Entry[] {
  const { text } = script;
  const comments = (script.ast.comments ?? [])
    .map(spanOf)
    .filter(({ start }) => list.start < start && start < list.end);
  const entries: Entry[] = [];
  let position = list.start + 1;
  const addLoose = (before: number): void => {
    for (const { start, end } of comments)
      if (position <= start && end <= before) entries.push({ start, end, itemEnd: end });
  };
  for (const [index, node] of list.items.entries()) {
    let { start, end } = spanOf(node);
    const itemEnd = end;
    for (const comment of comments
      .filter((each) => position <= each.start && each.end <= start)
      .reverse()) {
      const gap = text.slice(comment.end, start);
      const isOnBraceLine = hasBreak(gap) && !hasBreak(text.slice(list.start, comment.start));
      if (hasBlankLine(gap) || isOnBraceLine) break;
      start = comment.start;
    }
    addLoose(start);
    const next = nextToken(script, end);
    const comma = text[next] === ',' ? next : undefined;
    if (comma !== undefined || text[next] === ';') end = next + 1;
    const limit = list.items[index + 1]?.start ?? list.end;
    const trailing = comments.findLast(
      (each) => end <= each.start && each.end <= limit && !hasBreak(text.slice(end, each.start)),
    );
    if (trailing && (limit === list.end || hasBreak(text.slice(trailing.end, limit))))
      end = trailing.end;
    entries.push({ node, start, end, itemEnd, comma });
    position = end;
  }
  addLoose(list.end);
  return entries;
}

export function listSplice(
  script: Script,
  list: List,
  removed: readonly t.Node[],
  additions: Addition[],
): Splice {
  const { text } = script;
  const style = styleOf(script);
  const entries = entriesOf(script, list);
  const at = (position: Addition['position'] | undefined): Addition[] =>
    additions.filter((each) => each.position === position);
  const rows: (Entry | Addition)[] = [
    ...at('start'),
    ...entries.flatMap((entry) => [
      ...(entry.node && removed.includes(entry.node) ? [] : [entry]),
      ...at(entry.node),
    ]),
    ...at('end'),
  ];
  const gapBefore = (index: number): Span => ({
    start: entries[index - 1]?.end ?? list.start + 1,
    end: entries[index]?.start ?? list.end - 1,
  });
  const gapText = (index: number): string =>
    text.slice(gapBefore(index).start, gapBefore(index).end);
  const gaps = [...entries.keys(), entries.length].map(gapText);
  const wasInline = !gaps.some(hasBreak);
  const needsLines = list.kind === 'class' || (list.kind === 'object' && entries.length === 0);
  const isInline = wasInline && !additions.some((each) => needsLines || each.needsLine);
  const keepsLayout = isInline || (!wasInline && entries.length > 0);
  const lastOld = entries.findLast(({ node }) => node);
  const endsInComma =
    lastOld && keepsLayout ? lastOld.comma !== undefined : !isInline && style.trailingCommas;
  const last = rows.findLast((row) => 'write' in row || row.node);
  const isSpaced = gaps.length > 2 && gaps.slice(1, -1).every(hasBlankLine);
  const isTall = (row: Entry | Addition): boolean =>
    'write' in row ? row.isTall : row.node !== undefined && hasBreak(script.source(row.node));

  const isSetApart = (previous: Entry | Addition, row: Entry | Addition): boolean => {
    if (list.kind === 'imports') return false;
    if ('write' in row || 'write' in previous) {
      const hadBlank = !('write' in row) && hasBlankLine(gaps[entries.indexOf(row)] ?? '');
      const joins = 'write' in row && row.joins;
      return hadBlank || (isSpaced && !joins) || isTall(previous) || isTall(row);
    }
    return gaps.slice(entries.indexOf(previous) + 1, entries.indexOf(row) + 1).some(hasBlankLine);
  };

  const write = (out: Writer): void => {
    const lineEnd = lineEndAt(text, list.start);
    const outer = out.indent();
    const first = entries.find((_, index) => hasBreak(gaps[index] ?? ''));
    const inner = first ? out.indentOf(first.start) : outer + style.indent;
    const padding = entries.length > 0 ? (gaps[0] ?? '') : style.braceSpacing ? ' ' : '';
    out.text('{');
    for (const [index, row] of rows.entries()) {
      const previous = rows[index - 1];
      const old = 'write' in row ? -1 : entries.indexOf(row);
      if (keepsLayout && old >= 0 && previous === entries[old - 1]) out.keep(gapBefore(old));
      else if (isInline) out.text(previous ? ' ' : padding);
      else out.text(lineEnd.repeat(previous && isSetApart(previous, row) ? 2 : 1) + inner);
      const comma = list.kind !== 'class' && (row !== last || endsInComma) ? ',' : '';
      if ('write' in row) out.copying(() => row.write(out, comma));
      else writeEntry(out, row, row.node ? comma : '');
    }
    const closing = gaps.at(-1) ?? '';
    if (rows.length > 0 && isInline) out.text(entries.length > 0 ? closing : padding);
    else if (rows.length > 0) {
      const isUnchanged = keepsLayout && rows.at(-1) === entries.at(-1);
      if (isUnchanged) out.keep(gapBefore(entries.length));
      else out.text(lineEnd + (hasBreak(closing) ? out.indentOf(list.end - 1) : outer));
    }
    out.text('}');
  };
  return { start: list.start, end: list.end, kind: 'body', write };
}

function writeEntry(out: Writer, { start, end, itemEnd, comma: old }: Entry, comma: string): void {
  if ((old !== undefined) === (comma !== '')) return void out.carry({ start, end });
  const cut = old ?? itemEnd;
  out.carry({ start, end: cut });
  out.text(comma);
  out.keep({ start: old === undefined ? cut : cut + 1, end });
}
