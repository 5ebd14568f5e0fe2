// A script that the package gets, laid out like its own.
import { memoizeWeakly } from '../../core/lazy.js';
import type { FileEdit } from '../../core/usage.js';
import { editorOf, type Style } from '../../syntax/script/editor.js';
import { habitAmong } from '../../syntax/script/editor/import-order.js';
import { quoted } from '../../syntax/script/removal.js';
import type { EmberPackage } from './package.js';

/** Every app has one of these, and it shows indentation and braces. */
const SAMPLES = ['app/app', 'app/router', 'tests/dummy/app/app'];

const styleIn = memoizeWeakly((home: EmberPackage): Style | undefined => {
  const { root, project } = home.host() ?? home;
  const path = SAMPLES.flatMap((name) => [`${root}/${name}.js`, `${root}/${name}.ts`]).find(
    (each) => /\{[^\n]*\}/.test(project.files.read(each) ?? ''),
  );
  const script = path && project.files.script(path);
  return script ? editorOf(script).style : undefined;
});

/** `text` is indented by two spaces, and holds no literal of several lines. */
export function newScript(home: EmberPackage, path: string, text: string): FileEdit {
  const { indent = '  ', braceSpacing = true } = styleIn(home) ?? {};
  const indented = text.replace(/^( {2})+/gm, (spaces) => indent.repeat(spaces.length / 2));
  const spaced = braceSpacing ? indented : indented.replace(/^import \{ (.*) \}/gm, 'import {$1}');
  const order = habitAmong(home.project.files.parses.neighboursOf(path));
  const sorted = spaced.replace(/^(import .*\n)+/, (block) =>
    order ? `${block.trimEnd().split('\n').sort(order).join('\n')}\n` : block,
  );
  return { kind: 'create', path, text: sorted };
}

/** A module that only hands on the default export of `source`. */
export function newReExport(home: EmberPackage, path: string, source: string): FileEdit {
  const { braceSpacing = true, quote = "'", semicolons = true } = styleIn(home) ?? {};
  const clause = braceSpacing ? '{ default }' : '{default}';
  const text = `export ${clause} from ${quoted(source, quote)}${semicolons ? ';' : ''}\n`;
  return { kind: 'create', path, text };
}
