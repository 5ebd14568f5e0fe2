// The tags and style sheets of a file in one shape, be it HTML, Handlebars, JSX or Lit.
import type * as t from '@babel/types';
import type { DefaultTreeAdapterTypes as Html } from 'parse5';
import { attempt } from '../core/attempt.js';
import { applyEdits, type Span } from '../core/edits.js';
import { lazyPackage } from '../core/lazy.js';
import type { HostedTemplate } from './embedded-templates.js';
import { dottedName, stringValue, walk } from './script/nodes.js';
import { spanOf, type Script } from './script/script.js';
import type { SourceFile } from './source-file.js';
import { plainName } from './template/template-index.js';

const parse5 = lazyPackage<typeof import('parse5')>('parse5');

/** A piece of the file, with anything that is computed blanked out. */
export interface Piece {
  text: string;
  start: number;
}

export interface Binding {
  /** `either` is an attribute or a property, as the framework sees fit. */
  kind: 'attribute' | 'property' | 'either' | 'event';
  name: Piece;
  value?: Piece;
}

export interface Tag {
  name: Piece;
  content: Span;
  bindings: Binding[];
  /** It takes more attributes that cannot be seen here. */
  hasSpread: boolean;
}

export interface Markup {
  tags: Tag[];
  styles: Piece[];
  /** Strings in a script that name a CSS custom property. */
  customProperties?: Piece[];
}

export function markupOf(file: SourceFile): Markup {
  const { kind, text } = file;
  if (kind === 'css') return { tags: [], styles: [{ text, start: 0 }] };
  if (kind === 'html') return fromHtml({ text, start: 0 });
  const hosted =
    kind === 'template' ? attempt(() => file.templates().templates) : file.templates().templates;
  // Plain Handlebars may hold what Glimmer refuses, such as a partial or a block inside a tag.
  if (!hosted) return fromHtml(withoutMustaches({ text, start: 0 }));
  return merge([
    ...hosted.map(fromTemplate),
    ...(kind === 'script' ? fromScript(file.script()) : []),
  ]);
}

function withoutMustaches({ text, start }: Piece): Piece {
  return {
    text: text.replace(/\{\{[^]*?\}\}\}?/g, (mustache) => ' '.repeat(mustache.length)),
    start,
  };
}

function merge(parts: Markup[]): Markup {
  return {
    tags: parts.flatMap(({ tags }) => tags).sort((a, b) => a.name.start - b.name.start),
    styles: parts.flatMap(({ styles }) => styles),
    customProperties: parts.flatMap(({ customProperties = [] }) => customProperties),
  };
}

/** The marks of Lit, Angular and Vue around a bound name. */
const MARKS: [RegExp, Binding['kind']][] = [
  [/^(\?|\[attr\.)/, 'attribute'],
  [/^[.[]/, 'property'],
  [/^(@|\(|v-on:)/, 'event'],
  [/^(v-bind)?:/, 'either'],
];

function fromHtml({ text, start: base }: Piece): Markup {
  const markup: Markup = { tags: [], styles: [] };
  const piece = (start: number, end: number): Piece => ({
    text: text.slice(start, end),
    start: base + start,
  });

  function readBinding({
    startOffset,
    endOffset,
  }: {
    startOffset: number;
    endOffset: number;
  }): Binding {
    const [head = '', written = '', quote = ''] =
      /^([^\s=]+)(?:\s*=\s*(['"]?))?/.exec(text.slice(startOffset, endOffset)) ?? [];
    const [pattern, kind = 'attribute'] = MARKS.find(([mark]) => mark.test(written)) ?? [];
    const start = startOffset + (pattern?.exec(written)?.[0].length ?? 0);
    const name = piece(start, startOffset + written.replace(/[\])]+$/, '').length);
    return {
      kind,
      name,
      value:
        pattern || head === written
          ? undefined
          : piece(startOffset + head.length, endOffset - quote.length),
    };
  }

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
    markup.tags.push({
      name: { text: node.tagName, start: base + startTag.startOffset + 1 },
      content: { start: content.start, end: content.start + content.text.length },
      bindings: Object.values(attrs).map(readBinding),
      hasSpread: Object.keys(attrs).some((name) => name === 'v-bind' || name.startsWith('...')),
    });
  }
  return merge([markup, ...nested]);
}

function fromTemplate({ template, toFileOffset }: HostedTemplate): Markup {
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

function fromScript(script: Script): Markup[] {
  const parts: Markup[] = [];
  walk(script.ast, (node) => {
    if (node.type === 'JSXElement') parts.push({ tags: [fromJsx(script, node)], styles: [] });
    if (node.type === 'StringLiteral' && node.value.startsWith('--')) {
      parts.push({
        tags: [],
        styles: [],
        customProperties: [{ text: node.value, start: spanOf(node).start + 1 }],
      });
    }
    if (node.type !== 'TaggedTemplateExpression') return;
    const local = dottedName(node.tag) ?? '';
    const language = [script.imports.get(local)?.name, local.replace(/.*\./, '')].find(
      (name) => name === 'html' || name === 'css',
    );
    if (!language) return;
    const { quasis } = node.quasi;
    const start = spanOf(node.quasi).start + 1;
    const blanks = quasis.slice(1).map((next, index) => {
      const hole = {
        start: spanOf(quasis[index] ?? next).end - start,
        end: spanOf(next).start - start,
      };
      const size = hole.end - hole.start;
      return {
        ...hole,
        text: language === 'css' ? `/*${'_'.repeat(size - 4)}*/` : '_'.repeat(size),
      };
    });
    const piece = { text: applyEdits(script.source(node.quasi).slice(1, -1), blanks), start };
    parts.push(language === 'css' ? { tags: [], styles: [piece] } : fromHtml(piece));
  });
  return parts;
}

function fromJsx(script: Script, node: t.JSXElement): Tag {
  const { openingElement } = node;
  const piece = (part: t.Node, skip = 0): Piece => ({
    text: script.source(part).slice(skip),
    start: spanOf(part).start + skip,
  });
  const bindings = openingElement.attributes.flatMap((attribute): Binding[] => {
    if (attribute.type !== 'JSXAttribute') return [];
    const given =
      attribute.value?.type === 'JSXExpressionContainer'
        ? attribute.value.expression
        : attribute.value;
    const text = stringValue(given);
    const value =
      given && text !== undefined ? { text, start: spanOf(given).start + 1 } : undefined;
    const own: Binding = { kind: 'either', name: piece(attribute.name), value };
    return own.name.text.startsWith('on')
      ? [own, { kind: 'event', name: piece(attribute.name, 2) }]
      : [own];
  });
  return {
    name: piece(openingElement.name),
    content: { start: spanOf(openingElement).end, end: spanOf(node).end },
    bindings,
    hasSpread: openingElement.attributes.some(({ type }) => type === 'JSXSpreadAttribute'),
  };
}
