// The text inside a JavaScript string, and the way back from it to the file.

export interface CookedString {
  text: string;
  /** Turns an offset in `text` into one in the raw content. */
  toRaw: (offset: number) => number;
}

const ESCAPE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(\r\n|[^]))/gi;
const SINGLE_CHARACTER: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
};

/** Resolves the escapes of `raw`, the content between a literal's quotes. */
export function cook(raw: string): CookedString {
  const shifts: { from: number; by: number }[] = [];
  let shift = 0;
  const text = raw.replace(ESCAPE, (escape: string, ...groups: (string | undefined)[]) => {
    const [point, unit, byte, character = '', at] = groups;
    const hex = point ?? unit ?? byte;
    const value = hex
      ? String.fromCodePoint(parseInt(hex, 16))
      : (SINGLE_CHARACTER[character] ?? character.replace(/^[\r\n\u2028\u2029]+/, ''));
    shift += escape.length - value.length;
    shifts.push({ from: Number(at) + escape.length - shift, by: shift });
    return value;
  });
  return {
    text,
    toRaw: (offset) => offset + (shifts.findLast(({ from }) => from <= offset)?.by ?? 0),
  };
}

/** Escapes `text` so that it stays text between two `quote`s. */
export function escapeForQuote(text: string, quote: string): string {
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`);
  if (quote === '`') return escaped.replaceAll('${', '\\${');
  return escaped.replaceAll('\n', '\\n').replaceAll('\r', '\\r');
}
