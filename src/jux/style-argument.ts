// The one argument of `.style()` that stands for all of a container's settings.
import type * as t from '@babel/types';
import { stringValue } from '../syntax/script/nodes.js';
import { quoted } from '../syntax/script/removal.js';
import type { Script } from '../syntax/script/script.js';
import { escapeForQuote } from '../syntax/script/string-literal.js';
import { commute, purityOf } from '../syntax/script/values.js';
import {
  argumentSource,
  interpolatedCss,
  literalCss,
  mayBeUndefined,
  orColumn,
  type Writer,
} from './css-value.js';
import { layoutFunctionName, type LayoutKey } from './layout-function.js';
import { FEATURES, PROPERTIES, type Feature, type Setting } from './settings.js';

/** Text, or content for a template literal. */
type Part = string | { raw: string };
type Dynamic = Setting & { value: t.Node };
type Layout = Setting & { name: Feature };

export interface StyleArgument {
  code: string;
  /** What it passes to the file's layout function. Empty if it needs none. */
  keys: LayoutKey[];
}

export function isDynamic(setting: Setting): setting is Dynamic {
  const { name, value } = setting;
  if (name === 'style') return value !== undefined && stringValue(value) === undefined;
  return literalCss(name, value) === undefined;
}

/** The last setting of each name, in the order in which they run. */
const winnersOf = (settings: Setting[]): Setting[] =>
  settings.filter((setting) => settings.findLast(({ name }) => name === setting.name) === setting);

const isLayout = (setting: Setting): setting is Layout => setting.name !== 'style';
const bringsFlex = ({ name }: Setting): boolean => name !== 'padding' && name !== 'style';

const inCssOrder = (layout: Layout[]): Layout[] =>
  FEATURES.flatMap((feature) => layout.filter(({ name }) => name === feature));

/** Undefined if no argument would evaluate the values as often, and in the same order. */
export function styleArgument(writer: Writer, settings: Setting[]): StyleArgument | undefined {
  const { script } = writer;
  const winners = winnersOf(settings);
  const layout = winners.filter(isLayout);
  const style = winners.filter((setting) => !isLayout(setting));
  const losesCode = settings
    .filter(isDynamic)
    .some((setting) => !winners.includes(setting) && setting.value.type !== 'Identifier');
  if (losesCode || !keepsOrder(script, winners, [...layout, ...style])) return undefined;

  const flex = layout.filter(bringsFlex);
  // An option that is undefined is not given, and so brings no `display: flex` either.
  const isFlex = flex.some(({ method, value }) => method ?? !mayBeUndefined(script, value));
  const isPlain =
    (isFlex || flex.length === 0) &&
    layout.every((setting) => valueCss(writer, setting) !== undefined) &&
    keepsOrder(script, winners, [...inCssOrder(layout), ...style]);
  if (isPlain) return { code: plainArgument(writer, settings), keys: [] };

  const entries = layoutEntries(writer, layout, isFlex);
  const properties = [...entries].map(([key, code]) => (key === code ? key : `${key}: ${code}`));
  const space = writer.braceSpacing ? ' ' : '';
  const call = `${layoutFunctionName(script)}({${space}${properties.join(', ')}${space}})`;
  const own = ownStyle(script, settings);
  const code = own.length > 0 ? literal(writer, [[{ raw: `\${${call}}` }], ...own]) : call;
  return { code, keys: [...entries.keys()] };
}

/** What to tell someone who has to write the argument by hand. */
export function styleAdvice(writer: Writer, settings: Setting[]): string {
  const isRough = winnersOf(settings)
    .filter(isLayout)
    .some((setting) => isDynamic(setting) && valueCss(writer, setting) === undefined);
  const caution = ' Turn each value into CSS first: a number needs px, and undefined is left out.';
  return `The CSS to write: .style(${plainArgument(writer, settings)})${isRough ? `.${caution}` : ''}`;
}

/** The declarations written out. A value that has no plain form stands there as it is. */
function plainArgument(writer: Writer, settings: Setting[]): string {
  const layout = inCssOrder(winnersOf(settings).filter(isLayout));
  const lines = layout.map((setting): Part[] => [
    `${PROPERTIES[setting.name]}: `,
    valueCss(writer, setting) ??
      (isDynamic(setting) ? { raw: `\${${writer.script.source(setting.value)}}` } : '…'),
    ';',
  ]);
  if (layout.some(bringsFlex)) {
    if (layout[0]?.name !== 'direction') lines.unshift(['flex-direction: column;']);
    lines.unshift(['display: flex;']);
  }
  return literal(writer, [...lines, ...ownStyle(writer.script, settings)]);
}

function valueCss(writer: Writer, setting: Layout): Part | undefined {
  if (!isDynamic(setting)) return literalCss(setting.name, setting.value) ?? undefined;
  const raw = interpolatedCss(writer, setting.name, setting.value);
  return raw === undefined ? undefined : { raw };
}

function keepsOrder(script: Script, before: Setting[], after: Setting[]): boolean {
  const dynamic = before.filter(isDynamic);
  return dynamic.every((later, index) =>
    dynamic
      .slice(0, index)
      .every(
        (earlier) =>
          after.indexOf(earlier) < after.indexOf(later) ||
          commute(purityOf(script, earlier.value), purityOf(script, later.value)),
      ),
  );
}

/** An object's values run from first to last, so they keep the order of the source. */
function layoutEntries(writer: Writer, layout: Layout[], isFlex: boolean): Map<LayoutKey, string> {
  const { script, quote } = writer;
  const entries = new Map<LayoutKey, string>();
  const isFlexEvident = layout.some(
    ({ name, value, method }) =>
      name !== 'padding' && (!mayBeUndefined(script, value) || (name === 'wrap' && method)),
  );
  // A method brings `display: flex` even when its argument is undefined.
  const needsDirection = isFlex && !isFlexEvident;
  if (needsDirection && !layout.some(({ name }) => name === 'direction'))
    entries.set('direction', quoted('column', quote));
  for (const { name, value, method } of layout) {
    if (!value) entries.set(name, 'true');
    else if (name === 'direction' && needsDirection) entries.set(name, orColumn(writer, value));
    else entries.set(name, argumentSource(script, value));
    if (name === 'wrap' && method && mayBeUndefined(script, value))
      entries.set('defaultWrap', 'true');
  }
  return entries;
}

function ownStyle(script: Script, settings: Setting[]): Part[][] {
  const value = settings.findLast(({ name }) => name === 'style')?.value;
  const text = stringValue(value);
  if (!value || text !== undefined) return text ? [[text]] : [];
  const code = script.source(value);
  return [[{ raw: value.type === 'TemplateLiteral' ? code.slice(1, -1) : `\${${code}}` }]];
}

function literal({ quote }: Writer, lines: Part[][]): string {
  const parts = lines.flatMap((line, index) => (index > 0 ? [' ', ...line] : line));
  if (parts.every((part) => typeof part === 'string')) return quoted(parts.join(''), quote);
  const content = parts.map((part) =>
    typeof part === 'string' ? escapeForQuote(part, '`') : part.raw,
  );
  return `\`${content.join('')}\``;
}
