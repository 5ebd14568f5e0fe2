// Puts one template's text in the place of a mustache in another, so that the same text is rendered.
import type { ASTv1 } from '@glimmer/syntax';
import { attempt } from '../../core/attempt.js';
import { applyEdits, contains, replace, type Edit, type Span } from '../../core/edits.js';
import { lazyPackage } from '../../core/lazy.js';
import { indentAt, lineEndAt, Lines, startsLine } from '../lines.js';
import { Template } from './template.js';

const glimmer = lazyPackage<typeof import('@glimmer/syntax')>('@glimmer/syntax');

function keepsSpace(template: Template, { tag, attributes }: ASTv1.ElementNode): boolean {
  return (
    /^(pre|textarea|script|style|listing|xmp)$/.test(tag) ||
    attributes.some((each) => /white-?space|\bpre-(wrap|line)\b/.test(template.source(each)))
  );
}

/** The elements whose white space shows. */
function preformatted(template: Template): Span[] {
  return template.index.elements
    .filter(({ node }) => keepsSpace(template, node))
    .map(({ node }) => template.span(node));
}

export function isPreformatted(template: Template, node: ASTv1.Node): boolean {
  return preformatted(template).some((span) => contains(span, template.span(node)));
}

/** Indents each line but the first, unless it starts inside a value or preformatted text. */
function indented(body: string, indent: string): string {
  const template = new Template(body);
  const { elements, calls } = template.index;
  const values = [
    ...elements.flatMap(({ node }) => node.attributes.filter(hasText)),
    ...calls
      .flatMap(({ node }) => [...node.params, ...node.hash.pairs.map(({ value }) => value)])
      .filter(({ type }) => type === 'StringLiteral'),
  ];
  const fixed = [...preformatted(template), ...values.map((node) => template.span(node))];
  return body.replace(/\n(?![\r\n])/g, (lineEnd, at: number) =>
    fixed.some(({ start, end }) => start <= at && at < end) ? lineEnd : lineEnd + indent,
  );
}

function hasText({ value }: ASTv1.AttrNode): boolean {
  return value.type !== 'MustacheStatement';
}

/** Whether white space stands around the mustache however the body starts and ends. */
export function hasOwnLine(template: Template, node: ASTv1.Node): boolean {
  const { text } = template;
  const { start, end } = template.span(node);
  return (
    startsLine(text, start) &&
    /^[ \t]*([\r\n]|$)/.test(text.slice(end)) &&
    !/^\{\{\{?~|~\}\}$/.test(template.source(node)) &&
    !text.slice(0, start).trimEnd().endsWith('~}}') &&
    !text.slice(end).trimStart().startsWith('{{~')
  );
}

/** With `isExact`, no white space may change. Undefined where no way to write it renders the same. */
export function splice(
  template: Template,
  node: ASTv1.MustacheStatement,
  given: string,
  isExact: boolean,
): Edit | undefined {
  const { text } = template;
  const span = template.span(node);
  const body = given.replace(/\r\n?|\n/g, lineEndAt(text, span.start));
  if (!isExact && hasOwnLine(template, node) && !/^\{\{~|~\}\}$/.test(body.trim()))
    return replace(span, indented(body.trim(), indentAt(text, span.start)));

  const place = new Lines(text).positionOf(span.start);
  const wanted = attempt(() => rendering(text, { ...place, text: rendering(body) }));
  return spellings(template.source(node), body)
    .map((each) => replace(span, each))
    .find(
      (edit) =>
        wanted !== undefined && attempt(() => rendering(applyEdits(text, [edit]))) === wanted,
    );
}

/** An empty string keeps a `~`, or a block on a line of its own, from reaching across the seam. */
function spellings(mustache: string, body: string): string[] {
  const [before, after] = [
    mustache.startsWith('{{~') ? '~' : '',
    mustache.endsWith('~}}') ? '~' : '',
  ];
  const starts = ['', `{{${before}""}}`, `{{${before}""~}}\n`];
  const ends = ['', `{{""${after}}}`, `\n{{~""${after}}}`];
  return starts
    .flatMap((start) => ends.map((end) => start + body + end))
    .sort((a, b) => a.length - b.length);
}

/** The text that is left once Handlebars has stripped white space, with a mark for all else. */
function rendering(text: string, swap?: { line: number; column: number; text: string }): string {
  const of = (body: ASTv1.Statement[] = []): string => body.map(ofStatement).join('');
  function ofStatement(node: ASTv1.Statement): string {
    if (node.type === 'TextNode') return node.chars;
    if (node.type === 'ElementNode') return `\0<${of(node.children)}\0>`;
    if (node.type === 'BlockStatement')
      return `\0#${of(node.program.body)}\0^${of(node.inverse?.body)}\0/`;
    if (node.type !== 'MustacheStatement') return '';
    const { line, column } = node.loc.startPosition;
    if (line === swap?.line && column + 1 === swap.column) return swap.text;
    return node.path.type === 'StringLiteral' ? node.path.value : '\0';
  }
  return of(glimmer().preprocess(text.replace(/\r\n?/g, '\n')).body);
}
