// Writes the printed tree, in the source's bytes wherever a match offers them.
import { memoize } from '../../core/lazy.js';
import { indentAt } from '../../syntax/lines.js';
import { gapsOf, sourceGaps, type Gap } from './gaps.js';
import { indentUnitOf, restyled, shifted } from './indentation.js';
import type { Match } from './match.js';
import { COMMENT, type Shape, type Tree } from './shape.js';

/** One use of the source's text in the place of the printer's, which a proof may refuse. */
export type Choice = `${Gap['kind'] | 'whole'} ${number} ${number} ${number}`;

export function renderer(
  source: Tree,
  printed: Tree,
  matches: Map<Shape, Match>,
): (allows: (choice: Choice) => boolean) => string {
  const unit = indentUnitOf(source.text, source.frozen);
  const offersFor = memoize((now: Shape) => {
    const match = matches.get(now);
    const isChanged = match && match.was.id !== now.id;
    return isChanged ? sourceGaps(source.text, printed.text, now, match) : [];
  });

  return (allows) => {
    const pieces: string[] = [];
    /** That of the line being written. */
    let indent = /^[ \t]*/.exec(source.text)?.[0] ?? '';

    /** `text` belongs to `owner`, whose first line is now indented by `to`. */
    function write(text: string, tree: Tree, owner: Shape, to: string, offset = NaN): void {
      if (!text.includes('\n')) return void pieces.push(text);
      const from = owner.parent ? indentAt(tree.text, owner.start) : '';
      const moved = text.replace(/\n([ \t]*)(?![ \t\n])/g, (all, own: string, at: number) => {
        if (tree.frozen.has(offset + at)) return all;
        if (tree === source) return `\n${shifted(own, from, to)}`;
        return `\n${restyled(own, from, to, owner.role === COMMENT ? undefined : unit)}`;
      });
      pieces.push(moved);
      indent = indentAt(moved, moved.length);
    }

    function render(now: Shape): void {
      const to = now.parent ? indent : '';
      const was = matches.get(now)?.was;
      const may = (kind: Gap['kind'] | 'whole', own: string, other: string): boolean =>
        own === other || allows(`${kind} ${now.start} ${now.end} ${now.id}`);
      if (was?.id === now.id) {
        const own = source.text.slice(was.start, was.end);
        if (may('whole', own, printed.text.slice(now.start, now.end)))
          return write(own, source, was, to, was.start);
      }
      const offers = offersFor(now);
      for (const [index, gap] of gapsOf(printed.text, now).entries()) {
        const offer = offers[index];
        if (was && offer && may(offer.kind, offer.text, gap)) write(offer.text, source, was, to);
        else write(gap, printed, now, to, now.children[index - 1]?.end ?? now.start);
        const child = now.children[index];
        if (child) render(child);
      }
    }

    render(printed.root);
    return pieces.join('');
  };
}
