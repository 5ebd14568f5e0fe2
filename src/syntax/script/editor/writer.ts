// Writes a script anew from old text and splices, which may nest, and gives the plain edits.
import { contains, type Edit, type Span } from '../../../core/edits.js';
import { once } from '../../../core/lazy.js';
import { indentAt } from '../../lines.js';
import { findNodes } from '../query.js';
import { spanOf, type Script } from '../script.js';
import type { ImportRequest } from './code.js';
import type { Shape } from './parentheses.js';

/** Of two splices with one span, the earlier kind holds the later. */
const KINDS = ['removal', 'wrapper', 'statement', 'node', 'body', 'plain'] as const;

/** New text for a span. Splices inside it take effect wherever it keeps the old text. */
export interface Splice extends Span {
  kind: (typeof KINDS)[number];
  /** Gives the shape of what it wrote, if that is a new expression. */
  write: (out: Writer, inner: Splice[]) => Shape | void;
}

interface Nest {
  splice: Splice;
  inner: Nest[];
}

const overlap = (at: number): Error => new Error(`two edits overlap at offset ${at}`);
const isEmpty = ({ start, end }: Span): boolean => start === end;
const isSame = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end;

function nest(splices: Splice[]): Nest[] {
  const roots: Nest[] = [];
  const open: Nest[] = [];
  const sorted = splices.toSorted(
    (a, b) =>
      a.start - b.start ||
      Number(isEmpty(b)) - Number(isEmpty(a)) ||
      b.end - a.end ||
      (isEmpty(a) ? 0 : KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind)),
  );
  for (const splice of sorted) {
    while ((open.at(-1)?.splice.end ?? Infinity) <= splice.start) open.pop();
    const outer = open.at(-1)?.splice;
    const isRival = outer && isSame(outer, splice) && outer.kind === splice.kind;
    if (outer && (isRival || outer.kind === 'plain' || !contains(outer, splice)))
      throw overlap(splice.start);
    const entry = { splice, inner: [] };
    (open.at(-1)?.inner ?? roots).push(entry);
    open.push(entry);
  }
  return roots;
}

export class Writer {
  /** The imports that the written code uses. */
  readonly requests: ImportRequest[] = [];
  /** `from` is set on old text that has stayed in its place. */
  private readonly pieces: { text: string; from?: number }[] = [];
  private readonly roots: Nest[];
  private readonly active = new Set<Splice>();
  private shift = { from: '', to: '' };
  private isCopy = false;
  /** Where a line's indentation is part of a value. */
  private readonly literals = once((): Span[] => [
    ...this.script.templateTags,
    ...findNodes(this.script, 'TemplateElement').map(spanOf),
    ...findNodes(this.script, 'StringLiteral').map(spanOf),
  ]);

  constructor(
    readonly script: Script,
    splices: Splice[],
  ) {
    this.roots = nest(splices);
  }

  edits(): Edit[] {
    const { length } = this.script.text;
    this.writeAround({ start: 0, end: length }, this.roots);
    const edits: Edit[] = [];
    let start = 0;
    let added = '';
    for (const { text, from } of [...this.pieces, { text: '', from: length }]) {
      if (from === undefined || from < start) {
        added += text;
        continue;
      }
      if (added !== this.script.text.slice(start, from))
        edits.push({ start, end: from, text: added });
      [start, added] = [from + text.length, ''];
    }
    return edits;
  }

  text(text: string): void {
    if (text) this.pieces.push({ text });
  }

  /** A position in the output, for `since` and `insertAt`. */
  mark(): number {
    return this.pieces.length;
  }

  since(mark: number): string {
    return this.pieces
      .slice(mark)
      .map(({ text }) => text)
      .join('');
  }

  insertAt(mark: number, text: string): void {
    this.pieces.splice(mark, 0, { text });
  }

  /** The indentation of the line being written. */
  indent(): string {
    const line = this.since(
      Math.max(
        0,
        this.pieces.findLastIndex(({ text }) => /[\r\n]/.test(text)),
      ),
    );
    return indentAt(line, line.length);
  }

  /** The indentation that the old line at `offset` has in the output. */
  indentOf(offset: number): string {
    return this.shifted(indentAt(this.script.text, offset));
  }

  /** Writes old text with the splices in it. Gives the shape of one that replaces all of it. */
  keep(span: Span): Shape | void {
    if (isEmpty(span)) return;
    let level = this.roots;
    for (;;) {
      const outer = level.find(
        ({ splice }) =>
          contains(splice, span) &&
          (!isSame(splice, span) || splice.kind === 'removal' || this.active.has(splice)),
      );
      if (!outer) break;
      level = outer.inner;
    }
    const cut = level.find(
      ({ splice }) => splice.start < span.end && span.start < splice.end && !contains(span, splice),
    );
    if (cut) throw overlap(cut.splice.start);
    return this.writeAround(
      span,
      level.filter(({ splice }) => contains(span, splice) && !this.active.has(splice)),
    );
  }

  /** Like `keep`, with later lines indented to suit the line being written. */
  carry(span: Span): Shape | void {
    const { shift } = this;
    this.shift = { from: indentAt(this.script.text, span.start), to: this.indent() };
    const shape = this.keep(span);
    this.shift = shift;
    return shape;
  }

  /** Old text that `write` brings in counts as new, since it comes from elsewhere. */
  copying<T>(write: () => T): T {
    const { isCopy } = this;
    this.isCopy = true;
    const result = write();
    this.isCopy = isCopy;
    return result;
  }

  private writeAround(span: Span, nests: Nest[]): Shape | void {
    let position = span.start;
    let shape: Shape | void = undefined;
    for (const { splice, inner } of nests) {
      this.old(position, splice.start);
      this.active.add(splice);
      const written = splice.write(
        this,
        inner.map((each) => each.splice),
      );
      this.active.delete(splice);
      if (isSame(splice, span)) shape = written;
      position = splice.end;
    }
    this.old(position, span.end);
    return shape;
  }

  private shifted(indent: string): string {
    const { from, to } = this.shift;
    return indent.startsWith(from) ? to + indent.slice(from.length) : indent;
  }

  private old(start: number, end: number): void {
    const { text } = this.script;
    let from = start;
    const push = (to: number): void => {
      if (from < to)
        this.pieces.push({ text: text.slice(from, to), from: this.isCopy ? undefined : from });
    };
    if (this.shift.from !== this.shift.to) {
      for (const match of text.slice(start, end).matchAll(/(?<=[\r\n])[ \t]*(?![\r\n \t])/g)) {
        const at = start + match.index;
        const isBlank = /[\r\n]/.test(text.charAt(at + match[0].length));
        if (isBlank || this.literals().some((each) => each.start < at && at <= each.end)) continue;
        push(at);
        this.text(this.shifted(match[0]));
        from = at + match[0].length;
      }
    }
    push(end);
  }
}
