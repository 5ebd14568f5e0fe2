// When recast prints a list anew, the comments that follow an item move above that item.
import { applyEdits, insert, remove, type Edit } from '../core/edits.js';
import { matchTrees } from './merge/match.js';
import { COMMENT, type Tree } from './merge/shape.js';

/** The printed text, with such comments back after their item. */
export function withTrailingComments(source: Tree, printed: Tree): string {
  const edits: Edit[] = [];
  for (const [now, { was, places }] of matchTrees(source.root, printed.root)) {
    for (const [index, place = NaN] of places.entries()) {
      const [item, oldItem] = [now.children[index], was.children[place]];
      if (!item || !oldItem || item.role === COMMENT || /^(body|consequent)$/.test(item.role))
        continue;
      // The comments that stand just above the item are those that stood just after it.
      const count = (places[index - 1] ?? NaN) - place;
      if (!(count > 0 && count <= index)) continue;
      const above = now.children.slice(index - count, index);
      const after = was.children.slice(place + 1, place + 1 + count);
      if (above.some(({ role, id }, at) => role !== COMMENT || id !== after[at]?.id)) continue;

      const [first, last] = [above[0], above.at(-1)];
      const comments = /^,?(\s*\/\/[^]*)$/.exec(source.text.slice(oldItem.end, after.at(-1)?.end));
      const comma = /^,?(?=\n)/.exec(printed.text.slice(item.end, item.end + 2))?.[0];
      if (!first || !last || !comments?.[1] || comma === undefined) continue;
      if (printed.text.slice(last.end, item.start).trim() !== '') continue;
      edits.push(
        remove({ start: first.start, end: item.start }),
        insert(item.end + comma.length, comments[1]),
      );
    }
  }
  return applyEdits(printed.text, edits);
}
