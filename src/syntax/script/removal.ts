// Edits to scripts that keep the comments, quotes and lines around them.
import type * as t from '@babel/types';
import { contains, remove, replace, type Edit, type Span } from '../../core/edits.js';
import { indentAt, lineEndAt, lineStart } from '../lines.js';
import { someNode } from './nodes.js';
import { spanOf, type Script } from './script.js';
import { escapeForQuote } from './string-literal.js';

/** The quote of the first string in `near`, or else in the file. */
export function quoteNear(script: Script, ...near: t.Node[]): string {
  let quote = "'";
  [...near, script.ast].some((root) =>
    someNode(root, (node) => {
      if (node.type === 'StringLiteral') quote = script.source(node).charAt(0);
      return node.type === 'StringLiteral';
    }),
  );
  return quote;
}

export function quoted(text: string, quote: string): string {
  return quote + escapeForQuote(text, quote) + quote;
}

/** The comments in `span` and outside `moved`, ready to stand before more code. */
export function commentsIn(script: Script, span: Span, moved: Span[] = []): string {
  const { text, ast } = script;
  return (ast.comments ?? [])
    .filter((comment) => contains(span, spanOf(comment)))
    .filter((comment) => !moved.some((other) => contains(other, spanOf(comment))))
    .map((comment) => {
      const { start, end } = spanOf(comment);
      const lineBreak = lineEndAt(text, end) + indentAt(text, span.start);
      return text.slice(start, end) + (comment.type === 'CommentLine' ? lineBreak : ' ');
    })
    .join('');
}

/** The offset of the first character from `offset` on that is neither space nor comment. */
export function nextToken({ text }: Script, offset: number): number {
  const trivia = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
  trivia.lastIndex = offset;
  return offset + (trivia.exec(text)?.[0].length ?? 0);
}

/** Removes code, and each line that this empties. Comments stay unless they are in `moved`. */
export function removeCode(script: Script, spans: Span[], moved: Span[] = []): Edit[] {
  const { text } = script;
  const runs: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    const isJoined = last && text.slice(last.end, start).trim() === '';
    if (isJoined) last.end = Math.max(last.end, end);
    else runs.push({ start, end });
  }
  return runs.map((span) => {
    const comments = commentsIn(script, span, moved);
    return comments
      ? replace(span, comments.replace(/(?<=\*\/) $/, ''))
      : remove(withSpace(script, span));
  });
}

function withSpace({ text, ast }: Script, { start, end }: Span): Span {
  const line = lineStart(text, start);
  const [following = '', spaces = '', next = ''] = /^([ \t]*)([\r\n]*)/.exec(text.slice(end)) ?? [];
  const endsLine = /^[\r\n]/.test(next) || end + spaces.length === text.length;
  const before = text.slice(line, start);
  if (/\S/.test(before)) {
    return spaces || endsLine ? { start: line + before.trimEnd().length, end } : { start, end };
  }
  if (line === 0)
    return endsLine
      ? { start: 0, end: end + following.length }
      : { start, end: end + spaces.length };
  const lineBreak = line - (text.startsWith('\r\n', line - 2) ? 2 : 1);
  // A file does not come to end in blank lines.
  if (endsLine && text.slice(end).trim() === '' && /\n\s*\n$/.test(text.slice(0, line)))
    return { start: text.slice(0, line).trimEnd().length, end: end + spaces.length };
  if (endsLine) {
    // The blank line that set the code apart goes too, where it would open a block or be doubled.
    const isSetApart = /([{[(]|[\r\n])[ \t]*$/.test(
      text.slice(Math.max(0, lineBreak - 80), lineBreak),
    );
    const blank = isSetApart
      ? /^(\r\n|\r(?!\n)|\n)(?=[\r\n])/.exec(text.slice(end + spaces.length))?.[0]
      : undefined;
    return { start: lineBreak, end: end + spaces.length + (blank?.length ?? 0) };
  }
  // Closing punctuation joins the line above, unless a comment there would swallow it.
  const isAfterComment = ast.comments?.some(
    ({ type, end }) => type === 'CommentLine' && end === lineBreak,
  );
  const joins = /[;,)\]]/.test(text.charAt(end)) && !isAfterComment;
  return joins ? { start: lineBreak, end } : { start, end: end + spaces.length };
}

/** What to remove to take `items` out of a comma-separated `list`. */
export function listItemSpans(
  script: Script,
  list: readonly t.Node[],
  items: readonly t.Node[],
): Span[] {
  const commaAfter = (node: t.Node): Span | undefined => {
    let at = nextToken(script, spanOf(node).end);
    const isParenthesized = node.extra?.parenthesized === true;
    while (isParenthesized && script.text[at] === ')') at = nextToken(script, at + 1);
    return script.text[at] === ',' ? { start: at, end: at + 1 } : undefined;
  };
  const spans = items.flatMap((item) => [spanOf(item), commaAfter(item) ?? []].flat());
  const last = list.at(-1);
  const lastKept = list.findLast((item) => !items.includes(item));
  const strandedComma = last && lastKept && !commaAfter(last) && commaAfter(lastKept);
  return strandedComma ? [...spans, strandedComma] : spans;
}

/** A statement, less a final semicolon that shields the next line from the one before. */
export function statementSpan(script: Script, statement: t.Node): Span {
  const { start, end } = spanOf(statement);
  const isShield = /[([`+\-/]/.test(script.text.charAt(nextToken(script, end)));
  if (!isShield || script.text[end - 1] !== ';') return { start, end };
  return { start, end: start + script.text.slice(start, end - 1).trimEnd().length };
}

/** Removes whole statements with the comments inside them. */
export function removeStatements(script: Script, statements: t.Node[]): Edit[] {
  const spans = statements.map((statement) => statementSpan(script, statement));
  return removeCode(script, spans, spans);
}
