// An old unit test sees only what its `needs` lists, and Ember refuses a class whose service is absent.
import { insert } from '../../core/edits.js';
import { memoizeWeakly } from '../../core/lazy.js';
import type { FileEdit } from '../../core/usage.js';
import { indentAt, lineEndAt, startsLine } from '../../syntax/lines.js';
import { editorOf } from '../../syntax/script/editor.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import { spanOf } from '../../syntax/script/script.js';
import { fullNamesOf, normalName } from '../access/container.js';
import { familyScripts, scriptsMatching } from '../classes/scripts.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { editIn, runningHeirs } from './declare.js';

const PREFIXES = new Map([
  ['moduleFor', ''],
  ['moduleForComponent', 'component:'],
]);

const listsIn = memoizeWeakly((home: EmberPackage) =>
  scriptsMatching(home, familyScripts(home), /\bmoduleFor[^]*\bneeds\b/).flatMap((script) =>
    findNodes(script, 'CallExpression').flatMap((call) => {
      const prefix = PREFIXES.get(nodes.calleeName(call) ?? '');
      const list = nodes.propertyValue(call.arguments.at(-1), 'needs');
      if (prefix === undefined || list?.type !== 'ArrayExpression') return [];
      const subject = `${prefix}${nodes.stringValue(call.arguments[0])}`;
      const names = [subject, ...list.elements.map(nodes.stringValue)];
      return { script, list, names: names.map((name) => normalName(name ?? '')) };
    }),
  ),
);

/** Adds a service to the `needs` of each test that makes the class or one of its heirs. */
export function addToNeeds(whole: WholeClass, source: string): FileEdit[] {
  // The test helpers bring these two themselves.
  if (!/^service:(?!(store|router)$)/.test(source)) return [];
  const made = runningHeirs(whole).flatMap((heir) => fullNamesOf(heir));
  return listsIn(whole.home)
    .filter(({ names }) => !names.includes(source) && names.some((name) => made.includes(name)))
    .map(({ script, list }) => {
      const { text } = script;
      const entry = editorOf(script).string(source);
      const at = list.elements[0]?.start ?? spanOf(list).start + 1;
      const gap = startsLine(text, at) ? lineEndAt(text, at) + indentAt(text, at) : ' ';
      return editIn(script, insert(at, `${entry},${list.elements.length > 0 ? gap : ''}`));
    });
}
