// Makes a function warn that it is deprecated: once on the console, or through Moodle's helper.
import type * as t from '@babel/types';
import type { Edit } from '../core/edits.js';
import { editorOf, type Editor } from '../syntax/script/editor.js';
import { code } from '../syntax/script/editor/code.js';
import type { Script } from '../syntax/script/script.js';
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
  return (warning.style === 'once' ? warnOnce : callMoodle)(editorOf(script), fn, warning);
}

function warnOnce(editor: Editor, fn: t.Function, { symbol, message }: Warning): Edit[] {
  const flag = editor.freeName(
    `warned${symbol.replace(/(?:^|\W+)(\w?)/g, (_, first: string) => first.toUpperCase())}`,
  );
  const words = editor.string(`${symbol} is deprecated. ${message}`);
  return [
    editor.declare(`let ${flag} = false;`),
    editor.prepend(fn, `if (!${flag}) {\n  ${flag} = true;\n  console.warn(${words});\n}`),
  ];
}

function callMoodle(
  editor: Editor,
  fn: t.Function,
  { symbol, message, replacement, since }: Warning,
): Edit[] {
  const { imports, path } = editor.script;
  const module =
    MOODLE_MODULES.find((each) =>
      [...imports.values()].some(({ source, name }) => source === each && name === 'default'),
    ) ?? MOODLE_MODULES[/\/js\/esm\/|\.tsx?$/.test(path) ? 1 : 0];
  const helper = editor.imported(module, 'default', {
    as: 'deprecated',
    orAs: 'emitDeprecation',
    at: fn.body,
  });
  const options = [
    replacement
      ? `replacement: ${editor.string(replacement)}`
      : `reason: ${editor.string(message)}`,
    ...(since ? [`since: ${editor.string(since)}`] : []),
  ];
  return [editor.prepend(fn, code`${helper}(${editor.string(symbol)}, { ${options} });`)];
}
