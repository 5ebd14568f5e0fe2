// Two spellings that ember-template-recast loses, which changes what a template means.
import { applyEdits } from '../core/edits.js';

/** Hides `\{{` and `\\{{` from the printer, as characters that `source` does not hold. */
export function escapeMask(source: string): Record<'hide' | 'show', (text: string) => string> {
  let code = 0xe000;
  const unused = (): string => {
    while (source.includes(String.fromCharCode(code))) code++;
    return String.fromCharCode(code++);
  };
  // Each mask is as long as what it hides, so offsets hold.
  const [braces, backslashes] = [unused().repeat(3), unused().repeat(2)];
  return {
    hide: (text) =>
      text.replace(/\\\\(?=\{\{)|\\\{\{/g, (found) => (found === '\\{{' ? braces : backslashes)),
    show: (text) => text.replaceAll(braces, '\\{{').replaceAll(backslashes, '\\\\'),
  };
}

const QUOTED = String.raw`"(?:\\"|[^"])*"|'(?:\\'|[^'])*'|\[[^\]]*\]`;
const MUSTACHE = new RegExp(
  String.raw`\{\{~?!--[^]*?--~?\}\}|\{\{~?![^]*?\}\}|(\{\{(?:${QUOTED}|[^"'[}]|\}(?!\}))*\}\})`,
  'g',
);

/** The matches of `pattern` in the code of mustaches, outside strings and comments. */
function inCode(text: string, pattern: string): { start: number; found: string }[] {
  const search = new RegExp(`(${pattern})|${QUOTED}`, 'g');
  return [...text.matchAll(MUSTACHE)].flatMap(({ 1: code = '', index }) =>
    [...code.matchAll(search)].flatMap(({ 1: found, index: at }) =>
      found === undefined ? [] : { start: index + at, found },
    ),
  );
}

/** A path that is built anew from `rows.[0]` is printed as `rows.0`. This puts the brackets back. */
export function withSegmentBrackets(source: string, printed: string): string {
  const segments = new Set(inCode(source, String.raw`\[[^\]]*\]`).map(({ found }) => found));
  let result = printed;
  for (const segment of [...segments].sort((a, b) => b.length - a.length)) {
    const name = segment.slice(1, -1).replace(/[$()*+.?[\\^{|}]/g, '\\$&');
    // After a dot, but not after that of a number such as 1.0.
    const bare = String.raw`(?<=[^\s.]\.)(?<![\s(={]-?\d+\.)${name}(?=[\s.)}~])`;
    // Where the source has both spellings of a name, the bare one may be meant.
    if (!/^\d+$/.test(name) && inCode(source, bare).length > 0) continue;
    const edits = inCode(result, bare).map(({ start, found }) => ({
      start,
      end: start + found.length,
      text: segment,
    }));
    result = applyEdits(result, edits);
  }
  return result;
}
