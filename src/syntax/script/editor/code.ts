// New code as plain data: text, with holes for old code and for imports.
import type * as t from '@babel/types';
import type { Span } from '../../../core/edits.js';
import { findNodes } from '../query.js';
import { spanOf, type Script } from '../script.js';

/** Finds a node again in any parse of the same text. */
export interface NodeRef extends Span {
  type: t.Node['type'];
}

export interface ImportRequest {
  source: string;
  /** An export's name, `default` or `*`. Absent, as is `local`, for an import for effects. */
  name?: string;
  local?: string;
  typeOnly?: boolean;
  /** The module whose import this one follows, in a statement of its own. */
  after?: string;
}

export interface Code {
  parts: Part[];
}

export interface Imported extends Code {
  local: string;
}

export type Part = string | Code | { old: Span | NodeRef } | { request: ImportRequest };
export type Hole = t.Node | Span | Code | string | readonly (t.Node | Span | Code | string)[];

export const refTo = (node: t.Node): NodeRef => ({ ...spanOf(node), type: node.type });

export function nodeAt(script: Script, { type, start, end }: NodeRef): t.Node {
  const node = findNodes(script, type).find((each) => each.start === start && each.end === end);
  if (!node) throw new Error(`an edit names a ${type} at offset ${start}, where there is none`);
  return node;
}

/**
 * Write it with two-space indents, `\n`, single quotes and semicolons; it comes out in the file's
 * style. A node or a span stands for its text, with all other edits to it. A list is joined by
 * commas, or by line breaks if it holds statements.
 */
export function code(strings: TemplateStringsArray, ...holes: Hole[]): Code {
  const parts = strings.flatMap((text, index) => [text, ...partsOf(holes[index] ?? '')]);
  return { parts: parts.filter((part) => part !== '') };
}

function partsOf(hole: Hole): Part[] {
  if (typeof hole === 'string') return [/^[\w$.]*$/.test(hole) ? hole : { parts: [hole] }];
  if ('parts' in hole) return [{ parts: hole.parts }];
  if ('type' in hole) return [{ old: refTo(hole) }];
  if ('start' in hole) return [{ old: { start: hole.start, end: hole.end } }];
  const isBlock = hole.some(
    (item) => typeof item === 'object' && 'type' in item && isStatement(item),
  );
  const separator = isBlock ? '\n' : ', ';
  const parts = hole.flatMap((item, index) => [
    ...(index > 0 ? [separator] : []),
    ...partsOf(item),
  ]);
  return isBlock ? [{ parts }] : parts;
}

export function toCode(hole: Hole): Code {
  if (typeof hole === 'string') return { parts: [hole] };
  return { parts: typeof hole === 'object' && 'parts' in hole ? hole.parts : partsOf(hole) };
}

export const isStatement = ({ type }: { type: string }): boolean =>
  /(Statement|Declaration)$/.test(type);

export const isExpression = ({ type }: { type: string }): boolean =>
  /(Expression|(?<!Directive)Literal)$|^(Identifier|JSXElement|JSXFragment|MetaProperty|TSTypeAssertion)$/.test(
    type,
  );

/** The code with its holes filled as they are, before any styling. */
export function draftOf(text: string, part: Part): string {
  if (typeof part === 'string') return part;
  if ('old' in part) return text.slice(part.old.start, part.old.end);
  if ('request' in part) return part.request.local ?? '';
  return part.parts.map((inner) => draftOf(text, inner)).join('');
}

/** The old code that `part` carries along. */
export function spansIn(part: Part): Span[] {
  if (typeof part === 'string' || 'request' in part) return [];
  return 'old' in part ? [part.old] : part.parts.flatMap(spansIn);
}
