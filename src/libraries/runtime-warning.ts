// Makes a function warn that it is deprecated: once on the console, or through Moodle's helper.
import type * as t from '@babel/types';
import { insert, replace, type Edit } from '../core/edits.js';
import { indentAt, lineEndAt, pastLineComment } from '../syntax/lines.js';
import { quoted, quoteNear } from '../syntax/script/removal.js';
import { spanOf, type Script } from '../syntax/script/script.js';
import { MOODLE_MODULES, moodleCalls } from './moodle.js';

export interface Warning {
  style: 'once' | 'moodle';
  symbol: string;
  /** What the `@deprecated` tag says. */
  message: string;
  replacement?: string;
  since?: string;
}

/** No edits where the function warns already. */
export function warningEdits(script: Script, fn: t.Function, warning: Warning): Edit[] {
  const isWarning =
    script.source(fn).includes(`${warning.symbol} is deprecated`) ||
    moodleCalls(script).some(({ owner }) => owner === fn);
  if (isWarning) return [];
  const { text } = script;
  const unit = /^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? '  ';
  const { preamble, lines } =
    warning.style === 'once' ? warnOnce(script, warning, unit) : callMoodle(script, warning);
  return [
    ...(preamble ? [addPreamble(script, preamble)] : []),
    ...prepend(script, fn, lines, unit),
  ];
}

function freshName({ text }: Script, name: string): string {
  let fresh = name;
  for (let count = 2; new RegExp(`(?<![\\w$@/])${fresh}(?![\\w$])`).test(text); count++)
    fresh = `${name}${count}`;
  return fresh;
}

function warnOnce(
  script: Script,
  { symbol, message }: Warning,
  unit: string,
): { preamble: string; lines: string[] } {
  const flag = freshName(
    script,
    `warned${symbol.replace(/(?:^|\W+)(\w?)/g, (_, first: string) => first.toUpperCase())}`,
  );
  const words = quoted(`${symbol} is deprecated. ${message}`, quoteNear(script));
  return {
    preamble: `let ${flag} = false;`,
    lines: [`if (!${flag}) {`, `${unit}${flag} = true;`, `${unit}console.warn(${words});`, '}'],
  };
}

function callMoodle(
  script: Script,
  { symbol, message, replacement, since }: Warning,
): { preamble?: string; lines: string[] } {
  const q = (text: string): string => quoted(text, quoteNear(script));
  const existing = [...script.imports].find(
    ([, { source, name }]) =>
      name === 'default' && MOODLE_MODULES.some((module) => module === source),
  )?.[0];
  const name =
    existing ??
    (freshName(script, 'deprecated') === 'deprecated'
      ? 'deprecated'
      : freshName(script, 'emitDeprecation'));
  const module = MOODLE_MODULES[/\/js\/esm\/|\.tsx?$/.test(script.path) ? 1 : 0];
  const options = [
    replacement ? `replacement: ${q(replacement)}` : `reason: ${q(message)}`,
    ...(since ? [`since: ${q(since)}`] : []),
  ];
  return {
    preamble: existing ? undefined : `import ${name} from ${q(module)};`,
    lines: [`${name}(${q(symbol)}, { ${options.join(', ')} });`],
  };
}

/** After the imports; with none, before the first statement and its JSDoc. */
function addPreamble({ text, ast: { program } }: Script, line: string): Edit {
  const first = program.body.find(({ type }) => type !== 'ImportDeclaration');
  const previous =
    (first && program.body[program.body.indexOf(first) - 1]) ?? program.directives.at(-1);
  const lineEnd = lineEndAt(text, 0);
  if (previous) {
    const { end } = spanOf(previous);
    return insert(
      pastLineComment(text, end),
      lineEnd.repeat(line.startsWith('import') ? 1 : 2) + line,
    );
  }
  const comment = first?.leadingComments?.at(-1);
  const isAttached =
    first &&
    comment &&
    (comment.value.startsWith('*') || first.loc?.start.line === (comment.loc?.end.line ?? 0) + 1);
  return insert(spanOf(isAttached ? comment : (first ?? program)).start, line + lineEnd + lineEnd);
}

function prepend(script: Script, fn: t.Function, lines: string[], unit: string): Edit[] {
  const { text } = script;
  const { body } = fn;
  const { start, end } = spanOf(body);
  const outer = lineEndAt(text, start) + indentAt(text, spanOf(fn).start);
  const inner = outer + unit;
  const added = lines.map((line) => inner + line).join('');
  if (body.type !== 'BlockStatement') {
    const opening = typeof body.extra?.parenStart === 'number' ? body.extra.parenStart : start;
    return [insert(opening, `{${added}${inner}return `), insert(spanOf(fn).end, `;${outer}}`)];
  }
  const at = body.directives.at(-1)?.end ?? start + 1;
  const rest = text.slice(at, end - 1);
  if (/[\r\n]/.test(rest)) return [insert(at, added)];
  return [
    replace({ start: at, end: end - 1 }, added + (rest.trim() && inner + rest.trim()) + outer),
  ];
}
