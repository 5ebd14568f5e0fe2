// Whether a file writes `item => …` or `(item) => …`, since linters insist on one of them.
import { memoizeWeakly } from '../../core/lazy.js';
import type { Script } from '../../syntax/script/script.js';

/** Parentheses before a block show nothing: a common style has them only there. */
const ARROW = /\b(\w+) =>|\(\w+\) =>(?!\s*\{)/g;

const votesIn = (text: string): boolean[] =>
  [...text.matchAll(ARROW)].map(([, bare]) => bare !== undefined);

const omitsParentheses = memoizeWeakly((script: Script): boolean => {
  const own = votesIn(script.text);
  const votes = own.length > 0 ? own : script.neighboursOf(script.path).flatMap(votesIn);
  return votes.filter(Boolean).length * 2 > votes.length;
});

export const loneParameter = (script: Script, name: string): string =>
  omitsParentheses(script) ? name : `(${name})`;
