// Parses new code with a name in each hole, to learn where the holes stand and what to restyle.
import type * as t from '@babel/types';
import { attempt } from '../../../core/attempt.js';
import { contains, remove, replace, type Edit, type Span } from '../../../core/edits.js';
import { walk } from '../nodes.js';
import { parseFragment, spanOf, type Script } from '../script.js';
import { draftOf, isExpression, isStatement, type Code, type Part } from './code.js';
import { continuesLine, isWrapped, type Place } from './parentheses.js';
import type { Style } from './style.js';

const FRAMES = {
  expression: ['_ = [', '\n]'],
  statements: ['', '\n'],
  ClassBody: ['class _ {', '\n}'],
  ObjectExpression: ['_ = {', '\n}'],
} as const;

export type Reading = keyof typeof FRAMES;

export interface Slot extends Span {
  part: Exclude<Part, string>;
  isOperand: boolean;
}

export interface Outline {
  text: string;
  /** The code itself, inside the frame that made it parse. */
  span: Span;
  slots: Slot[];
  /** Empty where the code does not parse by itself. */
  parents: Map<t.Node, t.Node | undefined>;
  /** Set where the code is one expression. */
  root?: t.Node;
}

export function outlineOf(script: Script, source: Code, reading: Reading): Outline {
  const [before, after] = FRAMES[reading];
  let text: string = before;
  const slots: Slot[] = [];
  const add = (part: Part, indent: string): void => {
    if (typeof part === 'string') {
      text += part.replaceAll('\n', `\n${indent}`);
      return;
    }
    const isOperand =
      'parts' in part
        ? outlineOf(script, part, 'expression').root !== undefined
        : 'request' in part || ('type' in part.old && isExpression(part.old));
    if ('parts' in part && !isOperand) {
      // Indenting would change the text of a template literal.
      const hasLiteral = part.parts.some((each) => typeof each === 'string' && each.includes('`'));
      const inner = hasLiteral ? '' : (/\n( *).*$/.exec(text)?.[1] ?? '');
      for (const each of part.parts) add(each, inner);
      return;
    }
    const start = text.length;
    text += isOperand ? '_' : draftOf(script.masked, part);
    slots.push({ start, end: text.length, part, isOperand });
  };
  for (const part of source.parts) add(part, '');
  const span = { start: before.length, end: text.length };
  text += after;
  const parents = new Map<t.Node, t.Node | undefined>();
  const ast = attempt(() => parseFragment(text, script.path));
  if (ast) walk(ast, (node, parent) => void parents.set(node, parent));
  const frame =
    reading === 'expression'
      ? [...parents.keys()].find((node) => node.type === 'ArrayExpression')
      : undefined;
  const [only, ...others] = frame?.elements ?? [];
  const isOne =
    only && others.length === 0 && isExpression(only) && !/,\s*$/.test(text.slice(0, span.end));
  return { text, span, slots, parents, root: isOne ? only : undefined };
}

export function placeOf({ parents, text }: Outline, { start, end }: Span): Place | undefined {
  const node = [...parents.keys()].findLast(
    (each) => each.type === 'Identifier' && each.start === start && each.end === end,
  );
  return node && { node, text, parentOf: (child) => parents.get(child) };
}

export const isBare = ({ root }: Outline, slot: Span): boolean =>
  root !== undefined && !isWrapped(root) && contains(slot, spanOf(root));

/** The edits that give an outline's own text the quotes, semicolons, commas and braces of a file. */
export function restyle({ text, span, slots, parents }: Outline, style: Style): Edit[] {
  const edits: Edit[] = [];
  const drop = (at: number): void => void edits.push(remove({ start: at, end: at + 1 }));
  for (const [node, parent] of parents) {
    const { start, end } = spanOf(node);
    if (!contains(span, { start, end })) continue;
    const source = text.slice(start, end);
    if (node.type === 'StringLiteral' && parent?.type !== 'JSXAttribute') {
      const hasHole = slots.some((slot) => contains({ start, end }, slot));
      if (!hasHole && /^'[^'"]*'$/.test(source))
        edits.push(replace({ start, end }, source.replaceAll("'", style.quote)));
    } else if (isStatement(node) || node.type === 'ClassProperty') {
      const rest = text.slice(end);
      const isNeeded =
        node.type === 'EmptyStatement' || !/^ *(\n|\}|\/\/)/.test(rest) || continuesLine(rest);
      if (!style.semicolons && source.endsWith(';') && !isNeeded && !parent?.type.startsWith('For'))
        drop(end - 1);
    } else if (/^(Object|Array)(Expression|Pattern)$/.test(node.type)) {
      const comma = source.search(/(?<![,[]\s*),\n\s*[}\]]$/);
      if (!style.trailingCommas && comma >= 0) drop(start + comma);
      if (!style.braceSpacing && /^\{ .+ \}$/.test(source)) [start + 1, end - 2].forEach(drop);
    }
  }
  return edits.filter(
    (edit, index) =>
      !slots.some((slot) => contains(slot, edit)) &&
      edits.findIndex(({ start }) => start === edit.start) === index,
  );
}
