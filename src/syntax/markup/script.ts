// The markup in a script: JSX, Lit, Angular's inline templates, and the strings that the DOM parses.
import type * as t from '@babel/types';
import { attempt } from '../../core/attempt.js';
import { applyEdits } from '../../core/edits.js';
import { cssDialect } from '../css.js';
import * as nodes from '../script/nodes.js';
import { Script, spanOf } from '../script/script.js';
import { fromFramework } from './framework.js';
import { fromHtml } from './html.js';
import { merge, type Binding, type Markup, type Piece, type Tag } from './model.js';

const TAKES_SELECTOR = /^(querySelector(All)?|matches|closest|\$\$?|jQuery|locator)$/;

/** The source between a string's quotes, with each `${…}` blanked out. */
function literalOf(script: Script, node: t.Node | undefined, isCss = false): Piece | undefined {
  if (node?.type !== 'StringLiteral' && node?.type !== 'TemplateLiteral') return undefined;
  const quasis = node.type === 'TemplateLiteral' ? node.quasis : [];
  const start = spanOf(node).start + 1;
  const blanks = quasis.slice(1).map((next, index) => {
    const hole = {
      start: spanOf(quasis[index] ?? next).end - start,
      end: spanOf(next).start - start,
    };
    const size = hole.end - hole.start;
    return { ...hole, text: isCss ? `/*${'_'.repeat(size - 4)}*/` : '_'.repeat(size) };
  });
  return { text: applyEdits(script.source(node).slice(1, -1), blanks), start };
}

/** A script inside another file. One that does not parse yields nothing. */
export function fromEmbeddedScript({ text, start }: Piece, lang = 'js'): Markup {
  const script = attempt(() => new Script(`script.${lang}`, ' '.repeat(start) + text));
  return merge(script ? [fromScript(script)] : []);
}

export function fromBlock({ name, bindings }: Tag, content: Piece): Markup {
  const lang = bindings.find((each) => each.name.text === 'lang')?.value?.text;
  if (name.text === 'script') return fromEmbeddedScript(content, lang);
  const style = { ...content, dialect: cssDialect(`.${lang}`), isLoose: true };
  return { tags: [], styles: name.text === 'style' ? [style] : [] };
}

export function fromScript(script: Script): Markup {
  const parts: Markup[] = [{ tags: [], styles: [], scripts: [script] }];
  // An escape would shift what the browser reads from what stands in the file.
  const plain = (node: t.Node | undefined, isCss = false): Piece[] =>
    [literalOf(script, node, isCss) ?? []].flat().filter(({ text }) => !text.includes('\\'));
  const addHtml = (node: t.Node | undefined): void =>
    void parts.push(...plain(node).map((piece) => fromHtml(piece)));

  function readCall(call: nodes.CallNode): void {
    const name = nodes.calleeName(call) ?? '';
    const [first, second] = call.arguments;
    if (name === 'insertAdjacentHTML') addHtml(second);
    if (TAKES_SELECTOR.test(name)) {
      const styles = plain(first).map(({ text, start }) => ({
        text: `${text}{}`,
        start,
        isLoose: true,
      }));
      parts.push({ tags: [], styles });
    }
    const callee = script.imports.get(nodes.dottedName(call.callee) ?? '');
    if (callee?.source !== '@angular/core' || callee.name !== 'Component') return;
    for (const template of plain(nodes.propertyValue(first, 'template')))
      parts.push(...fromFramework(template, 'angular', fromBlock));
    const given = nodes.propertyValue(first, 'styles');
    const styles = (given?.type === 'ArrayExpression' ? given.elements : [given])
      .flatMap((each) => plain(each ?? undefined, true))
      .map((piece) => ({ ...piece, dialect: 'scss' as const, isLoose: true }));
    parts.push({ tags: [], styles });
  }

  nodes.walk(script.ast, (node) => {
    if (node.type === 'JSXElement') parts.push({ tags: [fromJsx(script, node)], styles: [] });
    if (nodes.isCall(node)) readCall(node);
    if (
      node.type === 'AssignmentExpression' &&
      /^(inner|outer)HTML$/.test(nodes.keyName(node.left) ?? '')
    )
      addHtml(node.right);
    if (node.type !== 'TaggedTemplateExpression') return;
    const local = nodes.dottedName(node.tag) ?? '';
    const language = [script.imports.get(local)?.name, local.replace(/.*\./, '')].find(
      (name) => name === 'html' || name === 'css',
    );
    const piece = language && literalOf(script, node.quasi, language === 'css');
    if (piece) parts.push(language === 'css' ? { tags: [], styles: [piece] } : fromHtml(piece));
  });
  return merge(parts);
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
    const text = nodes.stringValue(given);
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
