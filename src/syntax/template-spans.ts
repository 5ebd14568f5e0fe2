// Places in a template for which Glimmer's tree has no node, or no reliable one.
import type { ASTv1 } from '@glimmer/syntax';
import type { Edit, Span } from '../types.js';
import { replace } from './edits.js';
import type { Reference } from './template-index.js';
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
  if (!element.selfClosing) starts.push(template.text.lastIndexOf('</', end - 1) + 2);
  return starts.map((at) =>
    swapPrefix(template, { start: at, end: at + element.tag.length }, prefix, text),
  );
}

function swapPrefix(template: Template, { start, end }: Span, prefix: RegExp, text: string): Edit {
  const length = prefix.exec(template.text.slice(start, end))?.[0].length ?? 0;
  return replace({ start, end: start + length }, text);
}
