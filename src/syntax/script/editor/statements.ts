// Adding statements at the top of a file or a function, and removing statements.
import type * as t from '@babel/types';
import { indentAt, lineEndAt, startsLine } from '../../lines.js';
import { parentOf } from '../query.js';
import { nextToken, removeStatements } from '../removal.js';
import { spanOf, type Script } from '../script.js';
import type { Code } from './code.js';
import { continuesLine } from './parentheses.js';
import { styleOf } from './style.js';
import { isLoneBody, writeCode } from './write-code.js';
import type { Splice, Writer } from './writer.js';

const HEADER =
  /@(license|file|fileoverview|module|copyright|flow|jsx\w*|ts-nocheck)\b|copyright|^\s*(eslint-disable(?!-)|eslint-env|eslint |globals? |jshint |!|\/ <reference)/i;

/** Where the first statement starts, with the comments that are about it and not about the file. */
export function topOfCode({ text, ast }: Script): number {
  const [first] = ast.program.body;
  if (!first) return text.length;
  let { start } = spanOf(first);
  for (const comment of (first.leadingComments ?? []).toReversed()) {
    const isDoc = comment.value.startsWith('*') && start === first.start;
    const isApart = /\n\s*\n/.test(text.slice(spanOf(comment).end, start));
    if (
      HEADER.test(comment.value) ||
      (isApart && !isDoc) ||
      !startsLine(text, spanOf(comment).start)
    )
      break;
    start = spanOf(comment).start;
  }
  return start;
}

/** `offset`, or the end of the comments that finish its line. */
export function pastComments(text: string, offset: number): number {
  const comments = /(?:[ \t]*\/\*(?:(?!\*\/).)*\*\/)*(?:[ \t]*\/\/.*)?(?=[ \t]*(?:[\r\n]|$))/y;
  comments.lastIndex = offset;
  return offset + (comments.exec(text)?.[0].length ?? 0);
}

/** The end of a statement, less a semicolon that stands on a later line to shield that one. */
export function endOf({ text }: Script, node: t.Node): number {
  const { start, end } = spanOf(node);
  const isShield = text[end - 1] === ';' && startsLine(text, end - 1);
  return isShield ? start + text.slice(start, end - 1).trimEnd().length : end;
}

/** The last of the imports that open the file. */
export function lastLeadingImport({ ast: { program } }: Script): t.Node | undefined {
  const end = program.body.findIndex(({ type }) => type !== 'ImportDeclaration');
  return end < 0 ? program.body.at(-1) : program.body[end - 1];
}

function writeStatements(out: Writer, codes: Code[], separator: string, next: number): void {
  const start = out.mark();
  for (const [index, each] of codes.entries()) {
    if (index > 0) out.text(separator);
    const mark = out.mark();
    writeCode(out, each, 'statements');
    if (!styleOf(out.script).semicolons && continuesLine(out.since(mark))) out.insertAt(mark, ';');
  }
  const following = out.script.text.slice(nextToken(out.script, next));
  if (continuesLine(following) && !out.since(start).endsWith(';')) out.text(';');
}

export function declarationSplice(script: Script, codes: Code[]): Splice {
  const previous = lastLeadingImport(script) ?? script.ast.program.directives.at(-1);
  const at = previous ? pastComments(script.text, endOf(script, previous)) : topOfCode(script);
  const blank = lineEndAt(script.text, at).repeat(2);
  const write = (out: Writer): void => {
    if (previous) out.text(blank);
    writeStatements(out, codes, blank, at);
    if (!previous || /^[ \t]*\S/.test(script.text.slice(at))) out.text(blank);
  };
  return { start: at, end: at, kind: 'wrapper', write };
}

export function prependSplice(script: Script, fn: t.Function, codes: Code[]): Splice {
  const { text } = script;
  const { body } = fn;
  const { start, end } = spanOf(body);
  const style = styleOf(script);
  const lineEnd = lineEndAt(text, start);
  const open = (out: Writer, next: number): { outer: string; inner: string } => {
    const first = body.type === 'BlockStatement' ? body.body[0]?.start : undefined;
    const outer = lineEnd + out.indentOf(spanOf(fn).start);
    const isDeeper = first && startsLine(text, first) && indentAt(text, first) !== '';
    const inner = isDeeper ? lineEnd + out.indentOf(first) : outer + style.indent;
    out.text(inner);
    writeStatements(out, codes, inner, next);
    return { outer, inner };
  };
  if (body.type !== 'BlockStatement') {
    const opening = typeof body.extra?.parenStart === 'number' ? body.extra.parenStart : start;
    const value = { start: opening, end: spanOf(fn).end };
    const write = (out: Writer): void => {
      out.text('{');
      const { outer, inner } = open(out, text.length);
      out.text(`${inner}return `);
      out.carry(value);
      out.text(`${style.semicolons ? ';' : ''}${outer}}`);
    };
    return { ...value, kind: 'wrapper', write };
  }
  const after = body.directives.at(-1)?.end ?? start + 1;
  const rest = text.slice(after, end - 1);
  if (/^[ \t]*[\r\n]/.test(text.slice(pastComments(text, after), end))) {
    const at = pastComments(text, after);
    return { start: at, end: at, kind: 'wrapper', write: (out) => void open(out, at) };
  }
  const write = (out: Writer): void => {
    out.keep({ start, end: after });
    const { outer, inner } = open(out, after);
    if (rest.trim()) {
      out.text(inner);
      const from = end - 1 - rest.trimStart().length;
      out.carry({ start: from, end: from + rest.trim().length });
    }
    out.text(`${outer}}`);
  };
  return { start, end, kind: 'body', write };
}

export function removalSplices(script: Script, statements: t.Node[]): Splice[] {
  const whole = statements.map((node) => {
    const parent = parentOf(script, node);
    return parent?.type === 'ExportNamedDeclaration' ? parent : node;
  });
  const lone = whole.filter((node) => isLoneBody(script, node));
  const edits = [
    ...removeStatements(
      script,
      whole.filter((node) => !lone.includes(node)),
    ),
    ...lone.map((node) => ({ ...spanOf(node), text: '{}' })),
  ];
  return edits.map(({ start, end, text }) => ({
    start,
    end,
    kind: 'removal',
    write(out, inner) {
      // A new first statement of the file outlives the one that it was to stand before.
      const declaration = inner.find(
        (each) => each.kind === 'wrapper' && each.end === topOfCode(script),
      );
      if (declaration) out.text(script.text.slice(start, declaration.start));
      declaration?.write(out, []);
      out.text(text);
    },
  }));
}
