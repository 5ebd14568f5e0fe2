// The edits that turn a curly invocation into a tag. Values and line breaks stay where they are.
import type { ASTv1 } from '@glimmer/syntax';
import { insert, replace, type Edit } from '../../core/edits.js';
import { argumentsEnd, closingTag, openingTag } from '../../syntax/template/spans.js';
import { hasArguments, plainName, type Scope } from '../../syntax/template/template-index.js';
import { registryOf } from '../project/registry.js';
import type { TemplateContext } from '../template-transform.js';
import { KEYWORDS, STATEMENT_KEYWORDS, SYNTAX_SINCE } from './built-ins.js';

export type Invocation = ASTv1.MustacheStatement | ASTv1.BlockStatement;

/** A tag has no `~`, so an empty comment goes on stripping the white space. */
const STRIP = '{{~!~}}';

/** `content` is the body to give an invocation that had no block. */
export function tagEdits(
  { template }: TemplateContext,
  node: Invocation,
  tag: string,
  content?: string,
): Edit[] {
  const { text } = template;
  const strip = (tilde: number, neighbour: number): string =>
    text[tilde] === '~' && /\s/.test(text.charAt(neighbour)) ? STRIP : '';
  const open = openingTag(template, node);
  const head = replace(
    { start: open.start, end: template.span(node.path).end },
    `${strip(open.start + 2, open.start - 1)}<${tag}`,
  );
  const braces = /\}?~?\}\}$/.exec(text.slice(argumentsEnd(template, node), open.end))?.[0] ?? '';
  const tail = { start: open.end - braces.length, end: open.end };
  const afterOpen = strip(open.end - 3, open.end);
  // `{{link-to "a" }}` is common, and `<LinkTo @route="a" >` is not.
  const padding = /(?<=\S) *$/.exec(text.slice(open.start, tail.start))?.[0].length ?? 0;
  const padded = { start: tail.start - padding, end: tail.end };
  const close = node.type === 'BlockStatement' ? closingTag(template, node)?.tag : undefined;
  if (close) {
    const closeTag = `${strip(close.start + 2, close.start - 1)}</${tag}>${strip(close.end - 3, close.end)}`;
    return [head, replace(padded, `>${afterOpen}`), replace(close, closeTag)];
  }
  const space = /\s/.test(text.charAt(tail.start - 1)) ? '' : ' ';
  return content === undefined
    ? [head, replace(tail, `${space}/>${afterOpen}`)]
    : [head, replace(padded, `>${content}</${tag}>${afterOpen}`)];
}

/** Makes an argument's expression the value of the attribute `name`. */
export function valueEdits(
  context: TemplateContext,
  name: string,
  value: ASTv1.Expression,
  scope: Scope,
): Edit[] {
  const { template, home } = context;
  const { start, end } = template.span(value);
  if (value.type === 'StringLiteral') {
    const isPlainText = !/[\\]|\{\{|&#?\w+;/.test(template.source(value));
    if (isPlainText) return [];
  }
  if (value.type === 'SubExpression') {
    const keepsBrackets =
      !hasArguments(value) &&
      name.startsWith('@') &&
      home.targetVersion.atLeast(SYNTAX_SINCE['{{(helper)}}']);
    if (!keepsBrackets)
      return [replace({ start, end: start + 1 }, '{{'), replace({ start: end - 1, end }, '}}')];
  }
  // As an argument a bare name was a property. As a whole mustache, a helper of that name would win.
  const bare = plainName(value);
  const isAmbiguous =
    bare !== undefined &&
    !scope.binds(bare) &&
    (bare.includes('-') ||
      registryOf(home).isHelper(bare) ||
      KEYWORDS.has(bare) ||
      STATEMENT_KEYWORDS.has(bare));
  return [insert(start, isAmbiguous ? '{{this.' : '{{'), insert(end, '}}')];
}

/** The label of an inline `link-to`, as Ember itself moves it into the block. */
export function labelContent(
  { template }: TemplateContext,
  label: ASTv1.Expression,
  isTrusted: boolean,
): string {
  const source = template.source(label);
  const [open, close] = isTrusted ? ['{{{', '}}}'] : ['{{', '}}'];
  if (label.type === 'SubExpression') return open + source.slice(1, -1) + close;
  if (label.type === 'PathExpression') return open + source + close;
  const text = String(label.value);
  return /[<>\\{}\r\n]|&#?\w+;/.test(text) ? `{{${source}}}` : text;
}
