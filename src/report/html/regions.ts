// Folds the steps of a file into the stretches of whole lines in which it differs from its original.
import type { Span } from '../../core/edits.js';
import type { FileHistory } from '../../engine/evidence.js';
import { lineStart } from '../../syntax/lines.js';

export interface Region {
  before: Span;
  after: Span;
  transforms: Set<string>;
}

/** A span of the current text, with how much it has grown so far and how much it will grow now. */
interface Piece extends Span {
  grown: number;
  grows: number;
  transforms: Iterable<string>;
}

const lengthOf = ({ start, end }: Span): number => end - start;

/** Applies edits of the current text. Regions and edits that touch become one region. */
function advance(regions: Region[], edits: Piece[]): Region[] {
  const earlier = regions.map(({ before, after, transforms }): Piece => {
    return { ...after, grown: lengthOf(after) - lengthOf(before), grows: 0, transforms };
  });
  const merged: Region[] = [];
  let [grown, grows, end] = [0, 0, -1];
  for (const piece of [...earlier, ...edits].sort((a, b) => a.start - b.start)) {
    const region = (piece.start <= end && merged.pop()) || {
      before: { start: piece.start - grown, end: 0 },
      after: { start: piece.start + grows, end: 0 },
      transforms: new Set<string>(),
    };
    grown += piece.grown;
    grows += piece.grows;
    end = Math.max(end, piece.end);
    region.before.end = end - grown;
    region.after.end = end + grows;
    for (const transform of piece.transforms) region.transforms.add(transform);
    merged.push(region);
  }
  return merged;
}

/** `text` is the file after its last edit, and so before a deletion. */
export function changedRegions({ original, steps }: FileHistory): {
  regions: Region[];
  text: string;
} {
  let regions: Region[] = [];
  let text = original;
  for (const { transform, edits, text: next } of steps) {
    const pieces = edits.map(({ start, end, text: { length } }): Piece => {
      return { start, end, grown: 0, grows: length - (end - start), transforms: [transform] };
    });
    regions = advance(regions, pieces);
    text = next ?? text;
  }
  return { regions: advance(regions, linesAround(regions, text)), text };
}

/** Edits that change nothing, and widen each region to whole lines. */
function linesAround(regions: Region[], text: string): Piece[] {
  const lineEnd = /[\r\n]|$/g;
  const pieces: Piece[] = [];
  for (const { after } of regions) {
    // Thousands of regions may share one line, which is then searched once.
    const reached = pieces.at(-1)?.end ?? -1;
    if (after.end <= reached) continue;
    lineEnd.lastIndex = after.end;
    const start = after.start <= reached ? reached : lineStart(text, after.start);
    const end = lineEnd.exec(text)?.index ?? text.length;
    pieces.push({ start, end, grown: 0, grows: 0, transforms: [] });
  }
  return pieces;
}
