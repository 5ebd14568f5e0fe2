// One feature's value as CSS: text where it is known, else code that computes the text.
import type * as t from '@babel/types';
import { contains } from '../core/edits.js';
import { stringValue, unwrap } from '../syntax/script/nodes.js';
import { isFalsy, possibleValues, type Possible } from '../syntax/script/possible-values.js';
import { quoted } from '../syntax/script/removal.js';
import { spanOf, type Script } from '../syntax/script/script.js';
import { primitiveTypeOf } from '../syntax/script/values.js';
import type { Feature, Setting } from './settings.js';

const SHORTHANDS = new Map([
  ['start', 'flex-start'],
  ['end', 'flex-end'],
  ['between', 'space-between'],
  ['around', 'space-around'],
  ['evenly', 'space-evenly'],
]);
const POSITIONS = '((un)?safe )?(center|flex-(start|end)|self-(start|end)|left|right)';
const ALIGNMENTS = `${POSITIONS}|(un)?safe (start|end)|normal|stretch|((first|last) )?baseline|space-(between|around|evenly)`;
const KEYWORDS: Partial<Record<Feature, string>> = {
  direction: '(row|column)(-reverse)?',
  wrap: 'wrap|nowrap|wrap-reverse',
  align: ALIGNMENTS,
  justify: ALIGNMENTS,
};

/** Null for a literal that has no known CSS, and undefined for what is no literal. */
export function literalCss(feature: Feature, value: t.Node | undefined): string | null | undefined {
  const node = value && unwrap(value);
  if (!node) return feature === 'wrap' ? 'wrap' : null;
  const text = stringValue(node);
  if (text !== undefined) return textCss(feature, text);
  if (node.type === 'BooleanLiteral' && feature === 'wrap') return node.value ? 'wrap' : 'nowrap';
  if (node.type === 'NumericLiteral' && feature === 'gap') return `${node.value}px`;
  if (
    node.type === 'UnaryExpression' &&
    node.operator === '-' &&
    node.argument.type === 'NumericLiteral'
  )
    return null;
  const isLiteral = /(?<!Template)Literal$|^(Object|Array|\w*Function)Expression$|^Spread/.test(
    node.type,
  );
  return isLiteral ? null : undefined;
}

function textCss(feature: Feature, text: string): string | null {
  const keywords = KEYWORDS[feature];
  // A semicolon would end the declaration and start another.
  if (!keywords) return text.trim() === '' || text.includes(';') ? null : text;
  const css = (keywords === ALIGNMENTS && SHORTHANDS.get(text)) || text;
  return new RegExp(`^(${keywords}|inherit|initial|unset|revert(-layer)?)$`).test(css) ? css : null;
}

export const mayBeUndefined = (script: Script, value: t.Node | undefined): boolean =>
  value !== undefined &&
  possibleValues(script, value).some(({ type }) => type === 'undefined' || type === 'unknown');

/** Whether the value never has CSS, or may be one whose meaning is not known. */
export function hasNoCss(
  script: Script,
  feature: Feature,
  { value, method }: Pick<Setting, 'value' | 'method'>,
): boolean {
  const literal = literalCss(feature, value);
  if (!value || literal !== undefined) return literal === null;
  const hasCss = ({ type, value: known }: Possible): boolean => {
    if (type === 'string') return known === undefined || textCss(feature, String(known)) !== null;
    if (type === 'number') return feature === 'gap' && Number(known ?? 0) >= 0;
    if (type === 'undefined') return feature === 'wrap' && method !== undefined;
    return type === 'unknown' || (type === 'boolean' && feature === 'wrap');
  };
  const isHandled = (each: Possible): boolean =>
    hasCss(each) ||
    isFalsy(each) ||
    (each.type === 'number' && (feature === 'padding' || feature === 'wrap'));
  const possible = possibleValues(script, value);
  return !possible.some(hasCss) || !possible.every(isHandled);
}

export interface Writer {
  script: Script;
  quote: string;
  braceSpacing: boolean;
}

/** Template-literal content for a dynamic value, if its type is known well enough for that. */
export function interpolatedCss(
  writer: Writer,
  feature: Feature,
  value: t.Node,
): string | undefined {
  const { script, quote } = writer;
  const hasComment = script.ast.comments?.some((each) => contains(spanOf(value), spanOf(each)));
  const choice = hasComment ? undefined : mappedChoice(writer, feature, value);
  if (choice) return `\${${choice}}`;

  const code = script.source(value);
  const isCss = possibleValues(script, value).every(
    ({ value: known }) => typeof known === 'string' && textCss(feature, known) === known,
  );
  if (isCss) return `\${${code}}`;
  if (feature === 'direction') return `\${${orColumn(writer, value)}}`;
  const type = primitiveTypeOf(script, value);
  if (feature === 'gap' && type === 'number') return `\${${code}}px`;
  if (feature === 'wrap' && type === 'boolean')
    return `\${${operand(script, value)} ? ${quoted('wrap', quote)} : ${quoted('nowrap', quote)}}`;
  if (type !== 'string' || KEYWORDS[feature] === ALIGNMENTS) return undefined;
  return value.type === 'TemplateLiteral' ? code.slice(1, -1) : `\${${code}}`;
}

/** A choice between literals, with the CSS of each in its place. */
function mappedChoice(writer: Writer, feature: Feature, node: t.Node): string | undefined {
  const { script, quote } = writer;
  const css = literalCss(feature, node);
  if (css) return quoted(css, quote);
  const choose = (test: t.Node, yes?: string, no?: string): string | undefined =>
    yes && no && `${operand(script, test)} ? ${yes} : ${no}`;
  const mapped = (branch: t.Node): string | undefined => mappedChoice(writer, feature, branch);
  if (node.type === 'ConditionalExpression')
    return choose(node.test, mapped(node.consequent), mapped(node.alternate));
  if (feature === 'direction' && node.type === 'LogicalExpression' && node.operator === '&&')
    return choose(node.left, mapped(node.right), quoted('column', quote));
  return undefined;
}

/** A direction, or the default where it has no value. */
export function orColumn({ script, quote }: Writer, value: t.Node): string {
  const isMixed = value.type === 'LogicalExpression' && value.operator !== '||';
  const code = isMixed ? `(${script.source(value)})` : operand(script, value);
  return `${code} || ${quoted('column', quote)}`;
}

/** Source that is one argument when it stands in a list. */
export function argumentSource(script: Script, node: t.Node): string {
  return node.type === 'SequenceExpression' ? `(${script.source(node)})` : script.source(node);
}

function operand(script: Script, node: t.Node): string {
  const isLoose = /^(Sequence|Assignment|Conditional|Yield|TSAs|TSSatisfies)Expression$/.test(
    node.type,
  );
  return isLoose ? `(${script.source(node)})` : script.source(node);
}
