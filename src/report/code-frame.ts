// A line of the user's code with a marker under it, measured in the columns of a terminal.
import { lazyPackage, once } from '../core/lazy.js';
import { printable, type Colors } from './terminal.js';
import { tokenLength } from './token.js';

const widths = lazyPackage<typeof import('get-east-asian-width')>('get-east-asian-width');
const segmenter = once(() => new Intl.Segmenter('en'));

const INDENT = '    ';
const COLUMNS = 79;
/** How much of a long line is measured on each side of the marker. It is more than can be shown. */
const REACH = 1000;
/** How much of a long line is shown before the marker, at least. */
const LEAD = 20;

interface Cell {
  text: string;
  width: number;
}

/** Terminals disagree on tab stops, so a tab becomes spaces. */
function cellsOf(text: string): Cell[] {
  const shown = printable(text).replaceAll('\t', '  ');
  if (/^[ -~]*$/.test(shown)) return [...shown].map((each) => ({ text: each, width: 1 }));
  return [...segmenter().segment(shown)].map(({ segment }) => ({
    text: segment,
    width: graphemeWidth(segment),
  }));
}

function graphemeWidth(grapheme: string): number {
  if (/\p{Emoji_Presentation}|\p{Emoji}\ufe0f/u.test(grapheme)) return 2;
  const spacing = grapheme.normalize().match(/[^\p{Mn}\p{Me}\p{Cf}]/gu) ?? [];
  return spacing.reduce((sum, each) => sum + widths().eastAsianWidth(each.codePointAt(0) ?? 0), 0);
}

const widthOf = (cells: Cell[]): number => cells.reduce((sum, { width }) => sum + width, 0);
const textOf = (cells: Cell[]): string => cells.map(({ text }) => text).join('');

/** The first cells that fit, with an ellipsis in the place of the rest. */
function fit(cells: Cell[], room: number): Cell[] {
  if (widthOf(cells) <= room) return cells;
  let used = 1;
  return [...cells.filter(({ width }) => (used += width) <= room), { text: '…', width: 1 }];
}

export function codeFrame(
  text: string,
  { line, column }: { line: number; column: number },
  { dim, red }: Colors,
): string[] {
  if (text.trim() === '') return [];
  const gutter = `${INDENT}${line} | `;
  const room = COLUMNS - gutter.length;
  const rest = text.slice(column - 1, column - 1 + REACH).trimEnd();
  const after = cellsOf(rest);
  const lead = cellsOf(text.slice(Math.max(0, column - 1 - REACH), column - 1).trimStart());
  const before = fit(lead.reverse(), Math.max(LEAD, room - widthOf(after))).reverse();
  const indent = widthOf(before);
  const token = widthOf(cellsOf(rest.slice(0, tokenLength(rest, 1))));
  const marker = '^'.repeat(Math.max(1, Math.min(token, room - indent)));
  return [
    dim(gutter) + textOf([...before, ...fit(after, room - indent)]),
    dim('| '.padStart(gutter.length)) + ' '.repeat(indent) + red(marker),
  ];
}
