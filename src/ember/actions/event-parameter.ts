// An action that only listeners call takes the event, and prevents or stops it in its own body.
import type * as t from '@babel/types';
import { insert, type Edit } from '../../core/edits.js';
import { editorOf } from '../../syntax/script/editor.js';
import * as nodes from '../../syntax/script/nodes.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import type { Action, Entry } from './declarations.js';
import { sharedEffects, statementsFor, type Effect, type Use } from './events/effects.js';
import { isCalledFromOutside, sendersOf } from './senders.js';
import type { IsRewritten } from './stray-sends.js';

/** Where one more parameter can be written. */
function endOfParameters(script: Script, fn: t.Function): number | undefined {
  const last = fn.params.at(-1);
  if (last) return last.type === 'RestElement' ? undefined : spanOf(last).end;
  const { start } = spanOf(fn);
  const empty = /\(\)\s*$/.exec(script.text.slice(start, spanOf(fn.body).start));
  return empty ? start + empty.index + 1 : undefined;
}

function functionOf({ node }: Entry): t.ObjectMethod | t.FunctionExpression | undefined {
  const fn = nodes.memberValue(node);
  return fn?.type === 'ObjectMethod' || fn?.type === 'FunctionExpression' ? fn : undefined;
}

function canTakeEvent(entry: Entry, position: number): boolean {
  const { script } = entry.hash;
  const fn = functionOf(entry);
  return (
    fn?.params.length === position &&
    // A generator's body would not run, and a directive must stay first.
    !fn.generator &&
    fn.body.directives.length === 0 &&
    endOfParameters(script, fn) !== undefined &&
    !nodes.someNode(fn, (node) => node.type === 'Identifier' && SEES_EVENT.test(node.name))
  );
}

const SEES_EVENT = /^(event|arguments|eval)$/;

/** `uses` are those that `isRewritten`. Any other caller would pass no event. */
export function effectsFor(action: Action, uses: Use[], isRewritten: IsRewritten): Effect[] {
  const effects = sharedEffects(uses);
  const [entry, override] = action.entries;
  const [whole] = action.classes;
  const isSafe =
    effects.length > 0 &&
    entry &&
    !override &&
    whole &&
    canTakeEvent(entry, uses[0]?.given.length ?? 0) &&
    !isCalledFromOutside(whole.home, action.name) &&
    sendersOf(action, isRewritten)?.length === 0;
  return isSafe ? effects : [];
}

export function eventEdits(entry: Entry, effects: Effect[]): Edit[] {
  const { script } = entry.hash;
  const fn = functionOf(entry);
  const at = fn && endOfParameters(script, fn);
  if (!fn || at === undefined || effects.length === 0) return [];
  const editor = editorOf(script);
  return [
    insert(at, fn.params.length > 0 ? ', event' : 'event'),
    ...statementsFor(effects).map((statement) => editor.prepend(fn, statement)),
  ];
}
