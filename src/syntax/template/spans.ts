// Places in a template for which Glimmer's tree has no node, or no reliable one.
import type { ASTv1 } from '@glimmer/syntax';
import { replace, type Edit, type Span } from '../../core/edits.js';
import type { CallNode, Reference } from './template-index.js';
import type { Template } from './template.js';

/** Whether the block is an `{{else name …}}`, which shares its parent's closing tag. */
export function isChained(template: Template, block: ASTv1.BlockStatement): boolean {
  return !template.text
    .slice(template.span(block).start, template.span(block.path).start)
    .includes('#');
}

/** A block's `{{/name}}`, and the name within it. */
export function closingTag(
  template: Template,
  block: ASTv1.BlockStatement,
): { tag: Span; name: Span } | undefined {
  if (isChained(template, block)) return undefined;
  const { end } = template.span(block);
  const tag = { start: template.text.lastIndexOf('{{', end - 2), end };
  const match = /^(\{\{~?\/\s*)(.*?)\s*~?\}\}$/s.exec(template.text.slice(tag.start, end));
  if (!match) return undefined;
  const nameStart = tag.start + (match[1] ?? '').length;
  return { tag, name: { start: nameStart, end: nameStart + (match[2] ?? '').length } };
}

/** A mustache, or a block's opening tag. */
export function openingTag(
  template: Template,
  node: ASTv1.BlockStatement | ASTv1.MustacheStatement,
): Span {
  const span = template.span(node);
  if (node.type === 'MustacheStatement') return span;
  return { start: span.start, end: template.text.indexOf('}}', argumentsEnd(template, node)) + 2 };
}

export function argumentsEnd(template: Template, node: CallNode): number {
  return template.span(node.hash.pairs.at(-1) ?? node.params.at(-1) ?? node.path).end;
}

/** A node with the white space before it. */
export function withLeadingSpace(template: Template, node: ASTv1.Node): Span {
  const span = template.span(node);
  while (/\s/.test(template.text.charAt(span.start - 1))) span.start--;
  return span;
}

/** The quote of the first string in `node`, or else the usual one. */
export function quoteIn(template: Template, node: ASTv1.Node): string {
  return /['"]/.exec(template.source(node))?.[0] ?? '"';
}

/** Swaps the start of a path for `text`, in a block's closing tag too. */
export function replacePathPrefix(
  template: Template,
  { path, role, call }: Reference,
  prefix: RegExp,
  text: string,
): Edit[] {
  const spans = [template.span(path)];
  if (role === 'callee' && call.node.type === 'BlockStatement') {
    const closing = closingTag(template, call.node);
    if (closing) spans.push(closing.name);
  }
  return spans.map((span) => swapPrefix(template, span, prefix, text));
}

/** Swaps the start of an element's name for `text`, in both of its tags. */
export function replaceTagPrefix(
  template: Template,
  element: ASTv1.ElementNode,
  prefix: RegExp,
  text: string,
): Edit[] {
  const { start, end } = template.span(element);
  const starts = [start + 1];
  if (!element.selfClosing)
    starts.push(template.text.lastIndexOf(element.tag, end - element.tag.length));
  return starts.map((at) =>
    swapPrefix(template, { start: at, end: at + element.tag.length }, prefix, text),
  );
}

function swapPrefix(template: Template, { start, end }: Span, prefix: RegExp, text: string): Edit {
  const length = prefix.exec(template.text.slice(start, end))?.[0].length ?? 0;
  return replace({ start, end: start + length }, text);
}
