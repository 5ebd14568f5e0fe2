// A callback is much longer than the key that it replaces, so a line may need care.
import type * as t from '@babel/types';
import { code, draftOf, type Code } from '../../syntax/script/editor/code.js';
import { spanOf, type Script } from '../../syntax/script/script.js';

const WIDTH = 100;

/**
 * The call with `method(callback)` in the place of Ember's method, which starts at `from`. It takes
 * the first callback that fits the line, or else gives the callback a line of its own.
 */
export function fitted(
  { text }: Script,
  call: t.Node,
  from: number,
  method: string,
  callbacks: [Code, ...Code[]],
): Code {
  const { start, end } = spanOf(call);
  const head = { start, end: from };
  const before = text.slice(text.lastIndexOf('\n', from) + 1, from);
  const [after = ''] = /^.*/.exec(text.slice(end)) ?? [];
  const fits = (callback: Code): boolean =>
    `${before}${method}(${draftOf(text, callback)})${after}`.length <= WIDTH;
  const onLine = callbacks.find(fits);
  const native = { parts: [method] };
  const canBreak = /^[;,]?$/.test(after) && !text.slice(start, end).includes('\n');
  return onLine || !canBreak
    ? code`${head}${native}(${onLine ?? callbacks.at(-1) ?? callbacks[0]})`
    : code`${head}${native}(\n  ${callbacks[0]}\n)`;
}
