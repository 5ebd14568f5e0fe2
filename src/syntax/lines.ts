/** Converts between offsets and lines, for LF, CRLF and lone CR alike. Both count from 1. */
export class Lines {
  private readonly starts = [0];

  constructor(text: string) {
    for (const match of text.matchAll(/\r\n?|\n/g)) this.starts.push(match.index + match[0].length);
  }

  offsetOf(line: number, column: number): number {
    return (this.starts[line - 1] ?? this.starts.at(-1) ?? 0) + column - 1;
  }

  positionOf(offset: number): { line: number; column: number } {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.starts[low] ?? 0) + 1 };
  }
}

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

/** The indentation of the line that holds `offset`. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset)))?.[0] ?? '';
}

/** The line end in use around `offset`, since a file may mix them. */
export function lineEndAt(text: string, offset: number): string {
  const previous = Math.max(0, lineStart(text, offset) - 2);
  return (
    (/\r\n?|\n/.exec(text.slice(offset)) ?? /\r\n?|\n/.exec(text.slice(previous)))?.[0] ?? '\n'
  );
}

/** Whether only indentation stands before `offset` on its line. */
export function startsLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), offset).trim() === '';
}

/** `offset`, or the end of the `//` comment that follows it on its line. */
export function pastLineComment(text: string, offset: number): number {
  return offset + (/^[ \t]*\/\/.*/.exec(text.slice(offset))?.[0].length ?? 0);
}
