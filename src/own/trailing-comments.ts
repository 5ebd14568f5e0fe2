// When recast prints a list anew, a comment at the end of an item's line moves above that item.
import { applyEdits, insert, remove, type Edit } from '../core/edits.js';
import { matchTrees } from './merge/match.js';
import { COMMENT, type Tree } from './merge/shape.js';

/** The printed text, with each such comment back after its item. */
export function withTrailingComments(source: Tree, printed: Tree): string {
  const edits: Edit[] = [];
  for (const [now, { was, places }] of matchTrees(source.root, printed.root)) {
    for (const [index, place = NaN] of places.entries()) {
      const [comment, item] = [now.children[index], now.children[index + 1]];
      const [oldItem, oldComment] = [was.children[place - 1], was.children[place]];
      if (!comment || !item || !oldItem || comment.id !== oldComment?.id) continue;
      if (comment.role !== COMMENT || item.role === COMMENT) continue;
      if (places[index + 1] !== place - 1) continue;
      const text = printed.text.slice(comment.start, comment.end);
      const trailed = /^,?[ \t]*$/.test(source.text.slice(oldItem.end, oldComment.start));
      const leads = printed.text.slice(comment.end, item.start).trim() === '';
      const comma = /^,?(?=\n)/.exec(printed.text.slice(item.end, item.end + 2))?.[0];
      if (!text.startsWith('//') || !trailed || !leads || comma === undefined) continue;
      edits.push(
        remove({ start: comment.start, end: item.start }),
        insert(item.end + comma.length, ` ${text}`),
      );
    }
  }
  return applyEdits(printed.text, edits);
}
