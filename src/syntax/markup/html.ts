// HTML, be it a file or the text of a template literal.
import type { DefaultTreeAdapterTypes as Html } from 'parse5';
import { lazyPackage } from '../../core/lazy.js';
import { isSpread, readBinding } from './bindings.js';
import { merge, type Markup, type Piece } from './model.js';

const parse5 = lazyPackage<typeof import('parse5')>('parse5');

export function withoutMustaches({ text, start }: Piece): Piece {
  return {
    text: text.replace(/\{\{[^]*?\}\}\}?/g, (mustache) => ' '.repeat(mustache.length)),
    start,
  };
}

/** `readScript` is handed each `<script>` that holds code. */
export function fromHtml(
  { text, start: base }: Piece,
  readScript?: (content: Piece) => Markup,
): Markup {
  const markup: Markup = { tags: [], styles: [] };
  const piece = (start: number, end: number): Piece => ({
    text: text.slice(start, end),
    start: base + start,
  });

  const nested: Markup[] = [];
  const pending: Html.Node[] = [parse5().parseFragment(text, { sourceCodeLocationInfo: true })];
  for (const node of pending) {
    for (const child of 'content' in node
      ? node.content.childNodes
      : 'childNodes' in node
        ? node.childNodes
        : [])
      pending.push(child);
    const {
      startTag,
      endTag,
      endOffset = 0,
      attrs = {},
    } = ('tagName' in node && node.sourceCodeLocation) || {};
    if (!('tagName' in node) || !startTag) continue;
    const content = piece(startTag.endOffset, endTag?.startOffset ?? endOffset);
    if (node.tagName === 'style') markup.styles.push(content);
    const isTemplate =
      node.tagName === 'script' &&
      node.attrs.some(
        ({ name, value }) => name === 'type' && /template|handlebars|html/.test(value),
      );
    if (isTemplate) nested.push(fromHtml(withoutMustaches(content)));
    else if (node.tagName === 'script' && readScript) nested.push(readScript(content));
    markup.tags.push({
      name: { text: node.tagName, start: base + startTag.startOffset + 1 },
      content: { start: content.start, end: content.start + content.text.length },
      bindings: Object.values(attrs).map((each) =>
        readBinding(piece(each.startOffset, each.endOffset)),
      ),
      hasSpread: Object.keys(attrs).some(isSpread),
    });
  }
  return merge([markup, ...nested]);
}
