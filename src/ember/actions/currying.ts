// How the arguments of an `action` reach the function that takes its place.
import { binderOf, isElement, type Call } from '../../syntax/template/template-index.js';

export const unwrapped = (text: string): string =>
  text.startsWith('(') ? text.slice(1, -1) : text;

/** Whether an argument is at the call what it was at the last render. */
export function isSettled(text: string, { place, scope }: Call): boolean {
  if (/^(["'\d]|(true|false|null|undefined)$)/.test(text)) return true;
  // A new item makes a new function, which a component could notice and a listener does not.
  const by = place === 'modifier' ? binderOf(scope, text)?.by : undefined;
  return /^[\w-]+$/.test(text) && by !== undefined && !isElement(by) && by.name === 'each';
}

export function curried(text: string, given: string[]): string {
  if (given.length === 0) return text;
  const head = text.startsWith('(fn ') ? unwrapped(text) : `fn ${text}`;
  return `(${[head, ...given].join(' ')})`;
}
