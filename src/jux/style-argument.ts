// The one argument of `.style()` that stands for all of a container's settings.
import type * as t from '@babel/types';
import { stringValue } from '../syntax/script/nodes.js';
import { quoted } from '../syntax/script/removal.js';
import { escapeForQuote } from '../syntax/script/string-literal.js';
import { commute, purityOf, type Purity } from '../syntax/script/values.js';
import { argumentSource, dynamicCss, literalCss, type Writer } from './css-value.js';
import { PROPERTIES, type Feature, type Setting } from './settings.js';

/** Text, or content for a template literal. */
type Part = string | { raw: string };
type Dynamic = Setting & { value: t.Node };

const ORDER = [...(Object.keys(PROPERTIES) as Feature[]), 'style' as const];

export function isDynamic(setting: Setting): setting is Dynamic {
  const { name, value } = setting;
  if (name === 'style') return value !== undefined && stringValue(value) === undefined;
  return literalCss(name, value) === undefined;
}

export function styleArgument(writer: Writer, settings: Setting[]): string {
  const { script, quote } = writer;
  const winners = ORDER.flatMap(
    (name) => settings.findLast((setting) => setting.name === name) ?? [],
  );
  // An overridden value is still evaluated, unless it is a plain variable.
  const evaluated = settings
    .filter(isDynamic)
    .filter((setting) => winners.includes(setting) || setting.value.type !== 'Identifier');
  const purity = ({ value }: Dynamic): Purity => purityOf(script, value);
  const keepsOrder = evaluated.every(
    (setting, index) =>
      winners.includes(setting) &&
      evaluated
        .slice(0, index)
        .every(
          (earlier) =>
            winners.indexOf(earlier) < winners.indexOf(setting) ||
            commute(purity(earlier), purity(setting)),
        ),
  );
  const parts = declarations(writer, winners, !keepsOrder);
  if (keepsOrder && parts.every((part) => typeof part === 'string'))
    return quoted(parts.join(''), quote);

  const content = parts.map((part) =>
    typeof part === 'string' ? escapeForQuote(part, '`') : part.raw,
  );
  const literal = `\`${content.join('')}\``;
  if (keepsOrder) return literal;
  // Arguments run from left to right, so a function call keeps the order of the source.
  const names = evaluated.map((setting, index) =>
    winners.includes(setting) ? setting.name : `_overridden${index + 1}`,
  );
  const values = evaluated.map(({ value }) => argumentSource(script, value));
  return `((${names.join(', ')}) => ${literal})(${values.join(', ')})`;
}

function declarations(writer: Writer, winners: Setting[], isEvaluatedEarlier: boolean): Part[] {
  const has = (name: string): boolean => winners.some((setting) => setting.name === name);
  const lines: Part[][] = [];
  if (winners.some(({ name }) => name !== 'padding' && name !== 'style')) {
    lines.push(['display: flex;']);
    if (!has('direction')) lines.push(['flex-direction: column;']);
  }
  for (const setting of winners) {
    const { name, value } = setting;
    const variable = isEvaluatedEarlier ? name : undefined;
    if (name !== 'style') {
      const css = isDynamic(setting)
        ? { raw: dynamicCss(writer, { ...setting, name }, variable) }
        : (literalCss(name, value) ?? '…');
      lines.push([`${PROPERTIES[name]}: `, css, ';']);
    } else if (isDynamic(setting)) {
      const code = variable ?? writer.script.source(setting.value);
      const isTemplate = !variable && setting.value.type === 'TemplateLiteral';
      lines.push([{ raw: isTemplate ? code.slice(1, -1) : `\${${code}}` }]);
    } else if (stringValue(value)) lines.push([stringValue(value) ?? '']);
  }
  return lines.flatMap((line, index) => (index > 0 ? [' ', ...line] : line));
}
