// Most edits only turn one plain path into another, which needs no second parse of the whole file.
import { sortEdits, type Edit } from '../../core/edits.js';
import { plainTree, spanOfCopy } from './plain-tree.js';
import { Template } from './template.js';

const PLAIN_PATH =
  /^(this\.|@)?((?!(this|true|false|null|undefined)(\.|$))[A-Za-z_$][\w$-]*(\.(?!$)|$))+$/;

/** Whether Handlebars reads the text as one path wherever a path may stand. */
export function isPlainPath(text: string): boolean {
  return PLAIN_PATH.test(text) && !/^else\b/.test(text);
}

/**
 * Whether each edit lies within one path, and leaves a plain path there. The tokens around it are
 * then as before, so the template parses. False says nothing: the caller must parse it all.
 */
export function leavesValidPaths(template: Template, edits: readonly Edit[]): boolean {
  const { text, index } = template;
  // A block's name must match its closing tag, which no path by itself can show.
  const spans = index.references
    .filter(({ role, call }) => role === 'argument' || call.place !== 'block')
    .map(({ path }) => template.span(path))
    .sort((a, b) => a.start - b.start);
  let next = 0;
  return sortEdits(edits).every((edit) => {
    while ((spans[next]?.end ?? Infinity) <= edit.start) next++;
    const span = spans[next++];
    if (!span || edit.start < span.start || edit.end > span.end) return false;
    return isPlainPath(
      text.slice(span.start, edit.start) + edit.text + text.slice(edit.end, span.end),
    );
  });
}

/** The template that edits leave, where `leavesValidPaths` holds. `text` is its text. */
export function withPathEdits(template: Template, edits: readonly Edit[], text: string): Template {
  const sorted = sortEdits(edits);
  let total = 0;
  const growths = sorted.map((edit) => (total += edit.text.length - (edit.end - edit.start)));
  const countBefore = (offset: number): number => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((sorted[middle]?.start ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const moved = (offset: number): number => {
    const count = countBefore(offset);
    return count === 0 ? offset : offset + (growths[count - 1] ?? 0);
  };
  const ast = plainTree(template.ast, {
    spanOf(node) {
      const { start, end } = spanOfCopy(node);
      return { start: moved(start), end: moved(end) };
    },
    newText(path) {
      const { start, end } = spanOfCopy(path);
      const isEdited = countBefore(end) > countBefore(start);
      return isEdited ? text.slice(moved(start), moved(end)) : undefined;
    },
  });
  return new Template(text, undefined, ast);
}
