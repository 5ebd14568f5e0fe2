// A chain with one call on each line, whose start becomes the argument of a wrapper.
import type * as t from '@babel/types';
import { replace, type Edit } from '../../core/edits.js';
import * as nodes from '../../syntax/script/nodes.js';
import { spanOf, type Script } from '../../syntax/script/script.js';

/** Puts `list` and its one call on a line. Undefined where it holds any other line break. */
export function joinedStart(script: Script, list: t.Node): Edit | undefined {
  if (!nodes.isCall(list) || !nodes.isMember(list.callee)) return undefined;
  const start = spanOf(list.callee.object).end;
  const [gap] = /^\s*\n\s*(?=\.)/.exec(script.text.slice(start, spanOf(list).end)) ?? [];
  const isOnlyBreak = gap !== undefined && !script.source(list).replace(gap, '').includes('\n');
  return isOnlyBreak ? replace({ start, end: start + gap.length }, '') : undefined;
}
