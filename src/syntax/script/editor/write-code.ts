// Writes new code in the file's style, and fits each expression into its place.
import type * as t from '@babel/types';
import { contains, sortEdits, type Span } from '../../../core/edits.js';
import { lineEndAt } from '../../lines.js';
import { parentOf } from '../query.js';
import { nextToken } from '../removal.js';
import { spanOf, type Script } from '../script.js';
import { isExpression, isStatement, nodeAt, spansIn, type Code } from './code.js';
import {
  isBare,
  outlineOf,
  placeOf,
  restyle,
  type Outline,
  type Reading,
  type Slot,
} from './outline.js';
import * as parentheses from './parentheses.js';
import type { Place, Shape } from './parentheses.js';
import { styleOf } from './style.js';
import type { Splice, Writer } from './writer.js';

const placeIn = (script: Script, node: t.Node): Place => ({
  node,
  text: script.text,
  parentOf: (child) => parentOf(script, child),
});

/** `home` is the old code that the new code takes the place of. */
export function writeCode(
  out: Writer,
  source: Code,
  reading: Reading,
  home?: Span,
  written: Span[] = [],
): Shape {
  const outline = outlineOf(out.script, source, reading);
  const { text, span, root } = outline;
  const style = styleOf(out.script);
  const lineBreak = home ? lineEndAt(out.script.text, home.start) : style.lineEnd;
  const base = out.indent();
  const literals = [...outline.parents.keys()]
    .filter(({ type }) => type === 'TemplateElement')
    .map(spanOf);
  const writeOwn = (start: number, end: number): void =>
    out.text(
      text.slice(start, end).replace(/\n((?: {2})*)/g, (all, levels: string, at: number) => {
        if (literals.some((each) => each.start <= start + at && start + at < each.end)) return all;
        const isBlank =
          text[start + at + all.length] === '\n' && start + at + all.length < span.end;
        return isBlank ? lineBreak : lineBreak + base + style.indent.repeat(levels.length / 2);
      }),
    );
  let shape = root ? parentheses.shapeOf(root, text) : parentheses.UNKNOWN;
  if (root && parentheses.isWrapped(root)) shape = parentheses.TIGHT;
  let position = span.start;
  const steps = sortEdits([
    ...restyle(outline, style),
    ...outline.slots.map((slot) => ({ ...slot, text: '' })),
  ]);
  for (const step of steps) {
    writeOwn(position, step.start);
    position = step.end;
    const slot = outline.slots.find(({ start, end }) => start === step.start && end === step.end);
    if (!slot) {
      out.text(step.text);
      continue;
    }
    const inner = writeSlot(out, outline, slot, home, written);
    const place = placeOf(outline, slot);
    if (isBare(outline, slot)) shape = inner;
    else if (
      inner.isChain &&
      place &&
      parentheses.chainAround(place) === root &&
      !parentheses.isWrapped(root)
    )
      shape = { ...shape, isChain: true };
  }
  writeOwn(position, span.end);
  return shape;
}

function writeSlot(
  out: Writer,
  outline: Outline,
  slot: Slot,
  home: Span | undefined,
  written: Span[],
): Shape {
  const { script } = out;
  const { part } = slot;
  if ('request' in part) {
    out.requests.push(part.request);
    out.text(part.request.local ?? '');
    return parentheses.TIGHT;
  }
  const mark = out.mark();
  const place = placeOf(outline, slot);
  const node =
    'old' in part && 'type' in part.old && slot.isOperand ? nodeAt(script, part.old) : undefined;
  const isAtHome = 'old' in part && home !== undefined && contains(home, part.old);
  let shape: Shape;
  if ('parts' in part) shape = writeCode(out, part, 'expression', home, written);
  else {
    const carry = (): Shape | void => (node ? carryOperand(out, node) : out.carry(part.old));
    shape = (isAtHome ? carry() : out.copying(carry)) ?? parentheses.TIGHT;
  }
  if (!slot.isOperand || isBare(outline, slot)) return shape;

  // `a?.b.mapBy()` may become `a?.b.map()`, where `get(a?.b)` must become `(a?.b).c`.
  const staysOpen = node && parentheses.isInOpenChain(placeIn(script, node));
  if (place) shape = fit(out, mark, place, shape, staysOpen);
  else if (outline.parents.size === 0 && shape.precedence < parentheses.TIGHT.precedence)
    wrap(out, mark);

  // A chain with one call on each line stays that way.
  if (node && isAtHome && /^\??\./.test(outline.text.slice(slot.end))) {
    const gap = { start: spanOf(node).end, end: nextToken(script, spanOf(node).end) };
    if (gap.end < home.end && /^\??\./.test(script.text.slice(gap.end, gap.end + 2))) {
      out.keep(gap);
      written.push(gap);
    }
  }
  return shape;
}

/** Operands that are being written in a new place, where their old one does not count. */
const carried = new WeakSet<t.Node>();

function carryOperand(out: Writer, node: t.Node): Shape {
  const wasCarried = carried.has(node);
  carried.add(node);
  try {
    return out.carry(spanOf(node)) ?? parentheses.shapeOf(node, out.script.text);
  } finally {
    if (!wasCarried) carried.delete(node);
  }
}

function wrap(out: Writer, mark: number): Shape {
  out.insertAt(mark, '(');
  out.text(')');
  return parentheses.TIGHT;
}

function fit(out: Writer, mark: number, place: Place, shape: Shape, staysOpen = false): Shape {
  const judged = staysOpen ? { ...shape, isChain: false } : shape;
  const result = parentheses.needsParentheses(place, judged, out.since(mark))
    ? wrap(out, mark)
    : shape;
  if (parentheses.needsSemicolon(place, out.since(mark))) out.insertAt(mark, ';');
  return result;
}

/** Puts the comments of `span` that were not written with `kept` before the output from `mark`. */
export function rescueComments(
  out: Writer,
  mark: number,
  indent: string,
  span: Span,
  kept: Span[],
): void {
  const { text, ast } = out.script;
  const lost = (ast.comments ?? []).filter(
    (comment) =>
      contains(span, spanOf(comment)) && !kept.some((each) => contains(each, spanOf(comment))),
  );
  const lineBreak = lost.length > 0 ? lineEndAt(text, span.start) + indent : '';
  const texts = lost.map(
    (comment) =>
      text.slice(spanOf(comment).start, spanOf(comment).end) +
      (comment.type === 'CommentLine' ? lineBreak : ' '),
  );
  if (texts.length > 0) out.insertAt(mark, texts.join(''));
}

const WORD = /[\p{ID_Continue}$]/u;

export function replacement(script: Script, node: t.Node, source: Code): Splice {
  const span = spanOf(node);
  const parent = parentOf(script, node);
  let reading: Reading = isStatement(node) ? 'statements' : 'expression';
  if (parent?.type === 'ClassBody' || parent?.type === 'ObjectExpression') reading = parent.type;

  const write = (out: Writer): Shape | void => {
    const isInPlace = !carried.has(node);
    const place: Place = {
      ...placeIn(script, node),
      parentOf: (child) => (carried.has(child) ? undefined : parentOf(script, child)),
    };
    const [mark, indent, kept] = [out.mark(), out.indent(), spansIn(source)];
    let shape = writeCode(out, source, reading, span, kept);
    rescueComments(out, mark, indent, span, kept);
    if (!isExpression(node)) {
      if (reading !== 'statements') return;
      if (parentheses.needsSemicolon(place, out.since(mark))) out.insertAt(mark, ';');
      if (isInPlace && needsBraces(script, node, source)) {
        out.insertAt(mark, '{ ');
        out.text(' }');
      }
      return;
    }
    if (!isInPlace) return shape;
    shape = fit(out, mark, place, shape);
    const text = out.since(mark);
    if (parent?.type === 'ObjectProperty' && parent.shorthand && text !== script.source(node))
      out.insertAt(mark, `${script.source(node)}: `);
    if (WORD.test(script.text.charAt(span.start - 1)) && WORD.test(text.charAt(0)))
      out.insertAt(mark, ' ');
    if (WORD.test(script.text.charAt(span.end)) && WORD.test(text.slice(-1))) out.text(' ');
    return shape;
  };
  return { ...span, kind: isStatement(node) ? 'statement' : 'node', write };
}

/** Whether a statement is the whole body of an `if`, a loop or a label. */
export function isLoneBody(script: Script, node: t.Node): boolean {
  return /^(If|For|ForIn|ForOf|While|DoWhile|Labeled|With)Statement$/.test(
    parentOf(script, node)?.type ?? '',
  );
}

function needsBraces(script: Script, node: t.Node, source: Code): boolean {
  if (!isLoneBody(script, node) || node.type === 'VariableDeclaration') return false;
  const nodes = [...outlineOf(script, source, 'statements').parents.keys()];
  const body = nodes.find((each) => each.type === 'Program')?.body;
  return (
    body !== undefined &&
    (body.length !== 1 || (body[0]?.type === 'IfStatement' && node.type !== 'IfStatement'))
  );
}
