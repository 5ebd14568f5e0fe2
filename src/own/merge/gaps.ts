// The text between the children of a changed node: which of it can come from the source.
import type { Match } from './match.js';
import { COMMENT, type Shape } from './shape.js';

export interface Gap {
  text: string;
  /** Parentheses come in pairs, so the gaps that change them are taken or left together. */
  kind: 'layout' | 'parentheses';
}

/** The text before each child, and after the last. */
export function gapsOf(text: string, { start, end, children }: Shape): string[] {
  return [...children, undefined].map((child, index) =>
    text.slice(children[index - 1]?.end ?? start, child?.start ?? end),
  );
}

const wordsOf = (gap: string): string => gap.replace(/[\s(),;]/g, '').replaceAll("'", '"');
const parenthesesOf = (gap: string): string => gap.replace(/[^()]/g, '');
const breaks = (text: string): boolean => text.includes('\n');
const lastBreak = (gap: string): string => gap.slice(gap.lastIndexOf('\n'));
const rolesAt = ({ children }: Shape, index: number): string =>
  `${children[index - 1]?.role ?? ''} ${children[index]?.role ?? ''}`;

/** For each gap of `now`, the source's way to write it, if it has one. */
export function sourceGaps(
  source: string,
  printedText: string,
  now: Shape,
  { was, places }: Match,
): (Gap | undefined)[] {
  if (was.children.length === 0 || now.children.length === 0) return [];
  const [own, printed] = [gapsOf(source, was), gapsOf(printedText, now)];

  // What stood on one line cannot stay there once it gains a comment, a statement or long code.
  const isList = printed.some((gap) => gap.includes(','));
  const needsLines = (child: Shape, index: number): boolean =>
    places[index] === undefined &&
    (!isList || child.role === COMMENT || breaks(printedText.slice(child.start, child.end)));
  if (now.parent && !own.some(breaks) && printed.some(breaks) && now.children.some(needsLines))
    return [];

  const keepsParentheses =
    was.children.length === now.children.length &&
    now.children.every((child, index) => {
      const earlier = was.children[index];
      if (places[index] !== index || !earlier) return false;
      return earlier.type === child.type || earlier.isParenthesized === child.isParenthesized;
    });
  const firstWithRoles = new Map(own.map((_, at) => [rolesAt(was, at), at] as const).reverse());

  return printed.map((gap, index): Gap | undefined => {
    const after = index === 0 ? 0 : (places[index - 1] ?? NaN) + 1;
    const before = index === now.children.length ? was.children.length : (places[index] ?? NaN);
    if (after === before) return sameGap(own[before] ?? '', gap, keepsParentheses);

    // A neighbour is new or has moved, so the gap follows one of its kind.
    const roles = rolesAt(now, index);
    if (roles.includes(COMMENT)) return undefined;
    const at = [before, after].find((each) => each >= 0 && rolesAt(was, each) === roles);
    const model = own[at ?? firstWithRoles.get(roles) ?? -1];
    const [previous, next] = [now.children[index - 1], now.children[index]];
    if (model === undefined) {
      const first = own[was.children.findIndex(({ role }) => role === next?.role)];
      if (first === undefined || previous?.role !== next?.role || gap.trim() !== ',') return;
      return { text: `,${breaks(first) ? lastBreak(first) : ' '}`, kind: 'layout' };
    }
    if (!previous || !next) return sameGap(model, gap, false);
    // A list that is spaced out here and there gains no blank line that the printer left out.
    const isTight = !gap.includes('\n\n');
    if (gap.trim() !== '')
      return sameGap(isTight ? model.replace(/\n\s*\n/, '\n') : model, gap, false);
    // Between statements the printer says where blank lines go.
    if (!breaks(gap) || !breaks(model) || model.trim() !== '') return undefined;
    return { text: gap.slice(0, gap.lastIndexOf('\n')) + lastBreak(model), kind: 'layout' };
  });
}

function sameGap(own: string, printed: string, keepsParentheses: boolean): Gap | undefined {
  const hasSameWords = wordsOf(own) === wordsOf(printed);
  if (parenthesesOf(own) !== parenthesesOf(printed))
    return hasSameWords && keepsParentheses ? { text: own, kind: 'parentheses' } : undefined;
  if (hasSameWords) return { text: own, kind: 'layout' };
  // A new operator or tag name takes the white space of the old one.
  const words: string[] = printed.match(/\S+/g) ?? [];
  if (words.length !== (own.match(/\S+/g) ?? []).length) return undefined;
  return { text: own.replace(/\S+/g, () => words.shift() ?? ''), kind: 'layout' };
}
