// A syntax tree of any language, reduced to what a merge needs: places, and an id for each meaning.
import type { Span } from '../../core/edits.js';

/** A node as a language describes it. */
export interface Outline extends Span {
  type: string;
  /** The member of its parent that holds it. */
  role: string;
  /** All that it means besides its type and children. Nothing here depends on layout. */
  label: string;
  children: Outline[];
  /** The white space inside it is part of its value. */
  isVerbatim?: boolean;
  isParenthesized?: boolean;
}

export interface Shape extends Outline {
  /** Equal for two nodes exactly if their trees are the same, comments included. */
  id: number;
  /** In the order of the text, with no overlap. */
  children: Shape[];
  parent?: Shape;
}

export interface Tree {
  text: string;
  root: Shape;
  /** The offsets of the line ends after which indentation must not change. */
  frozen: Set<number>;
}

/** Parses a text whose lines end in LF, and throws if it cannot. Comments come sorted. */
export type Language = (text: string) => { root: Outline; comments: Outline[] };

export const COMMENT = 'comment';

/** The ids of all trees from one reader can be compared. */
export function treeReader(language: Language): (text: string) => Tree {
  const ids = new Map<string, number>();
  return (text) => {
    const { root, comments } = language(text);
    const frozen = new Set<number>();
    let nextComment = 0;

    function seal(outline: Outline, takesComments: boolean): Shape {
      const children: Shape[] = [];
      let key = `${outline.type} ${outline.label}`;
      let position = outline.start;
      const takeCommentsBefore = (end: number): void => {
        for (let each; takesComments && (each = comments[nextComment]) && each.start < end;) {
          nextComment++;
          add(each, false);
        }
      };
      const add = (child: Outline, mayHoldComments: boolean): void => {
        // A shorthand's key lies on its value. Such a child counts, but has no text of its own.
        const hasPlace = position <= child.start && child.start <= child.end;
        const isInside = hasPlace && child.end <= outline.end;
        const shape = seal(child, mayHoldComments && isInside);
        key += `|${child.role}:${shape.id}`;
        if (!isInside) return;
        children.push(shape);
        position = child.end;
      };
      for (const child of outline.children.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
        takeCommentsBefore(Math.min(child.start, outline.end));
        add(child, takesComments);
      }
      takeCommentsBefore(outline.end);

      if (outline.isVerbatim)
        for (const { index } of text.slice(outline.start, outline.end).matchAll(/\n/g))
          frozen.add(outline.start + index);
      if (!ids.has(key)) ids.set(key, ids.size);
      const shape: Shape = { ...outline, id: ids.get(key) ?? 0, children };
      for (const child of children) child.parent = shape;
      return shape;
    }

    return { text, root: seal({ ...root, start: 0, end: text.length }, true), frozen };
  };
}

export function* descendants(shape: Shape): Generator<Shape> {
  const waiting = [shape];
  for (let next; (next = waiting.pop());) {
    yield next;
    for (const child of next.children.toReversed()) waiting.push(child);
  }
}
