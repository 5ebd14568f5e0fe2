// The tags of a Handlebars template.
import type { HostedTemplate } from '../embedded-templates.js';
import { plainName } from '../template/template-index.js';
import type { Binding, Markup, Piece } from './model.js';

export function fromTemplate({ template, toFileOffset }: HostedTemplate): Markup {
  const piece = (start: number, text: string): Piece => ({ text, start: toFileOffset(start) });
  const markup: Markup = { tags: [], styles: [] };
  for (const { node } of template.index.elements) {
    const { start, end } = template.span(node);
    const attributes = node.attributes.map((attribute): Binding => {
      const { name, value } = attribute;
      const source = value.type === 'TextNode' && value.chars !== '' ? template.source(value) : '';
      const text = source
        ? piece(
            template.span(value).start + Number(/^['"]/.test(source)),
            source.replace(/^['"]|['"]$/g, ''),
          )
        : undefined;
      return { kind: 'either', name: piece(template.span(attribute).start, name), value: text };
    });
    const events = node.modifiers.flatMap(({ path, params: [event] }): Binding[] =>
      plainName(path) === 'on' && event?.type === 'StringLiteral'
        ? [{ kind: 'event', name: piece(template.span(event).start + 1, event.value) }]
        : [],
    );
    const [first, ...more] = node.children;
    if (node.tag === 'style' && first?.type === 'TextNode' && more.length === 0)
      markup.styles.push(piece(template.span(first).start, template.source(first)));
    markup.tags.push({
      name: piece(start + 1, node.tag),
      content: {
        start: toFileOffset(first ? template.span(first).start : end),
        end: toFileOffset(end),
      },
      bindings: [...attributes, ...events],
      hasSpread: node.attributes.some(({ name }) => name === '...attributes'),
    });
  }
  return markup;
}
