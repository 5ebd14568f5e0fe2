// One feature's value as CSS: text where it is known, else code that computes the text.
import type * as t from '@babel/types';
import { dottedName, stringValue, unwrap } from '../syntax/script/nodes.js';
import { quoted } from '../syntax/script/removal.js';
import type { Script } from '../syntax/script/script.js';
import { constantValue, primitiveTypeOf } from '../syntax/script/values.js';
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
  return isLiteral || dottedName(node) === 'undefined' ? null : undefined;
}

function textCss(feature: Feature, text: string): string | null {
  const keywords = KEYWORDS[feature];
  // A semicolon would end the declaration and start another.
  if (!keywords) return text.trim() === '' || text.includes(';') ? null : text;
  const css = (keywords === ALIGNMENTS && SHORTHANDS.get(text)) || text;
  return new RegExp(`^(${keywords}|inherit|initial|unset|revert(-layer)?)$`).test(css) ? css : null;
}

/** Whether the value, or a branch of it, is known to have no CSS. */
export function hasNoCss(script: Script, feature: Feature, value: t.Node | undefined): boolean {
  const node = value && constantValue(script, value);
  if (node?.type === 'ConditionalExpression') {
    return [node.consequent, node.alternate].some((branch) => hasNoCss(script, feature, branch));
  }
  const type = node && primitiveTypeOf(script, node);
  const isMistyped =
    (type === 'number' && feature !== 'gap') || (type === 'boolean' && feature !== 'wrap');
  return isMistyped || literalCss(feature, node) === null;
}

export interface Writer {
  script: Script;
  quote: string;
}

/** Template-literal content for a dynamic value. `variable` holds it if it was evaluated earlier. */
export function dynamicCss(
  { script, quote }: Writer,
  { name: feature, value, method }: Setting & { name: Feature; value: t.Node },
  variable?: string,
): string {
  const q = (text: string): string => quoted(text, quote);
  const code = variable ?? argumentSource(script, value);
  const type = primitiveTypeOf(script, value);
  // Only a variable may be mentioned twice.
  const using = (body: (name: string) => string): string =>
    `\${${/^[\w$]+$/.test(code) ? body(code) : `((${feature}) => ${body(feature)})(${code})`}}`;

  if (feature === 'gap' && type === 'number') return `\${${code}}px`;
  if (!variable && value.type === 'TemplateLiteral' && !KEYWORDS[feature]) return code.slice(1, -1);
  if (!variable && value.type === 'ConditionalExpression') {
    const [yes, no] = [value.consequent, value.alternate].map((branch) =>
      literalCss(feature, branch),
    );
    if (yes && no) return `\${${operand(script, value.test)} ? ${q(yes)} : ${q(no)}}`;
  }
  if (feature === 'gap' && type !== 'string') {
    return using((name) => `typeof ${name} === ${q('number')} ? ${name} + ${q('px')} : ${name}`);
  }
  if (feature === 'wrap' && type === 'boolean') {
    return `\${${variable ?? operand(script, value)} ? ${q('wrap')} : ${q('nowrap')}}`;
  }
  if (feature === 'wrap' && type !== 'string') {
    const fromFlag = (name: string): string => `(${name} ?? true) ? ${q('wrap')} : ${q('nowrap')}`;
    return using((name) => `typeof ${name} === ${q('string')} ? ${name} : ${fromFlag(name)}`);
  }
  // An option may be undefined, and then the default holds.
  if (feature === 'direction' && !method && type !== 'string') {
    return `\${${/^[\w$.]+$/.test(code) ? code : `(${code})`} ?? ${q('column')}}`;
  }
  const known = stringValue(constantValue(script, value));
  if (KEYWORDS[feature] === ALIGNMENTS && (known === undefined || SHORTHANDS.has(known))) {
    const prefixed = `.replace(/^(start|end)$/, ${q('flex-$1')}).replace(/^(between|around|evenly)$/, ${q('space-$1')})`;
    return `\${String(${code})${prefixed}}`;
  }
  return `\${${code}}`;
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
