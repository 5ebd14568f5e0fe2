// A finding's code and its diff, with long lines and long changes cut down to what matters.
import { tokenLength } from '../../token.js';
import { CONTEXT_LINES, type Change } from '../data.js';
import { element, plural, type Child } from './dom.js';
import type { Row } from './model.js';

/** How many characters are shown on each side of what is marked. */
const REACH = 160;
const SHOWN_ROWS = 30;

const head = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…` : text;
const tail = (text: string, length: number): string =>
  text.length > length ? `…${text.slice(-length).replace(/^\p{Cs}/u, '')}` : text;

function marked(text: string, start: number, end: number, lead = REACH): Child[] {
  return [
    tail(text.slice(0, start), lead),
    end > start && element('mark', {}, head(text.slice(start, end), 2 * REACH)),
    head(text.slice(end), REACH),
  ];
}

/** The finding's own line, without its indentation, for the list. */
export function preview({ source, line, column }: Row): HTMLElement {
  const whole = source.lines[line] ?? '';
  const before = whole.slice(0, column - 1).trimStart();
  const end = before.length + tokenLength(whole, column);
  return element(
    'code',
    { class: 'preview' },
    ...marked(before + whole.slice(column - 1), before.length, end, 28),
  );
}

function listingRow(
  kind: string,
  number: number | undefined,
  sign: string,
  content: Child[],
): HTMLElement {
  return element(
    'div',
    { class: `row ${kind}` },
    element('span', { class: 'gutter' }, number !== undefined && String(number)),
    element('span', { class: 'sign' }, sign),
    element('code', {}, ...content),
  );
}

export const gap = (text: string): HTMLElement => listingRow('gap', undefined, '', [text]);

export function excerpt({ source, line, column }: Row): HTMLElement[] {
  return Array.from(
    { length: 2 * CONTEXT_LINES + 1 },
    (_, index) => line - CONTEXT_LINES + index,
  ).flatMap((number) => {
    const text = source.lines[number];
    if (text === undefined) return [];
    if (number !== line) return listingRow('', number, '', [head(text, 2 * REACH)]);
    return listingRow(
      'here',
      number,
      '',
      marked(text, column - 1, column - 1 + tokenLength(text, column)),
    );
  });
}

/** Marks the part of `text` that `other` does not share at its start or its end. */
function differing(text: string, other: string): Child[] {
  const shorter = Math.min(text.length, other.length);
  let [start, end] = [0, 0];
  while (start < shorter && text[start] === other[start]) start++;
  while (start + end < shorter && text.at(-end - 1) === other.at(-end - 1)) end++;
  const splitsPair = (at: number): number => Number(/[\udc00-\udfff]/.test(text[at] ?? ''));
  return marked(text, start - splitsPair(start), text.length - end + splitsPair(text.length - end));
}

export function diffRows({ line, rows }: Change, near: number): HTMLElement[] {
  let next = line;
  const numbers = rows.map((row) => (row.startsWith('+') ? undefined : next++));
  const start = Math.max(0, Math.min(numbers.indexOf(near) - 5, rows.length - SHOWN_ROWS));
  const hidden = rows.length - start - SHOWN_ROWS;
  const signs = rows.map((row) => row[0]).join('');
  const shown = rows.slice(start, start + SHOWN_ROWS).map((row, index) => {
    const [sign, text] = [row.slice(0, 1), row.slice(1)];
    const other = signs === '-+' ? rows[1 - index]?.slice(1) : undefined;
    const kind = { '+': 'added', '-': 'removed' }[sign] ?? '';
    const content = other === undefined ? [head(text, 2 * REACH)] : differing(text, other);
    return listingRow(kind, numbers[start + index], sign, content);
  });
  return [
    ...(start > 0 ? [gap(`The change has ${plural(start, 'more line')} above.`)] : []),
    ...shown,
    ...(hidden > 0 ? [gap(`The change has ${plural(hidden, 'more line')} below.`)] : []),
  ];
}
