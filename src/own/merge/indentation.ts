// Moves lines to another indentation.

/** recast turns a tab into this many spaces. */
const TAB_WIDTH = 4;

export const widthOf = (indent: string): number =>
  indent.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;

/** One level of the file's indentation, if any of its lines shows it. */
export function indentUnitOf(text: string, frozen: Set<number>): string | undefined {
  const votes = new Map<string, number>();
  let previous = '';
  for (const { 1: indent = '', index } of text.matchAll(/\n([ \t]*)[^\s*]/g)) {
    if (frozen.has(index)) continue;
    const step = indent.startsWith(previous) ? indent.slice(previous.length) : '';
    if (/^(\t| {2,8})$/.test(step)) votes.set(step, (votes.get(step) ?? 0) + 1);
    previous = indent;
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** A line of the source keeps all that it has beyond the first line of its node. */
export function shifted(indent: string, from: string, to: string): string {
  return indent.startsWith(from) ? to + indent.slice(from.length) : indent;
}

/** A line of the printer's is as many levels from the first line of its node, in the file's unit. */
export function restyled(indent: string, from: string, to: string, unit?: string): string {
  const depth = widthOf(indent) - widthOf(from);
  if (depth < 0) {
    const width = Math.max(0, widthOf(to) + depth);
    return unit === '\t' ? unit.repeat(Math.floor(width / TAB_WIDTH)) : ' '.repeat(width);
  }
  // One space is the margin of a block comment.
  if (unit === undefined || depth < 2) return to + ' '.repeat(depth);
  if (unit === '\t') return to + unit.repeat(Math.ceil(depth / TAB_WIDTH));
  return to + (depth <= TAB_WIDTH ? unit : ' '.repeat(depth));
}
