// The templates of Vue, Svelte and Angular. Unlike HTML they keep case, let any tag close itself
// and hold expressions, so an HTML parser would misread them.
import { isSpread, readBinding, readSvelteBindings, type Framework } from './bindings.js';
import type { Markup, Piece, Tag } from './model.js';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** These render no element, so their children are those of the element around them. */
const TRANSPARENT = /^(template|ng-container)$/;
const STRING_OR_COMMENT =
  /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|\/\*[^]*?\*\/|\/\/.*/y;

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

function pastBraces(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at += matchAt(STRING_OR_COMMENT, text, at).length || 1) {
    if (text[at] === '{') depth++;
    if (text[at] === '}' && --depth === 0) return at + 1;
  }
  return text.length;
}

function pastAttribute(text: string, start: number, framework: Framework): number {
  let at = start + (text[start] === '{' ? 0 : matchAt(/[^\s=>/]+\s*=\s*/y, text, start).length);
  const quote = matchAt(/['"]/y, text, at);
  for (at += quote.length; at < text.length;) {
    if (text[at] === quote) return at + 1;
    if (!quote && matchAt(/\s|\/?>/y, text, at)) break;
    const isExpression = framework === 'svelte' && text[at] === '{';
    const standsAlone = at === start;
    at = isExpression ? pastBraces(text, at) : at + 1;
    if (isExpression && standsAlone) break;
  }
  return at;
}

/** `readBlock` is handed each `<script>` and `<style>`. */
export function fromFramework(
  { text, start: base }: Piece,
  framework: Framework,
  readBlock: (tag: Tag, content: Piece) => Markup,
): Markup[] {
  const tags: Tag[] = [];
  const blocks: Markup[] = [];
  const open: Tag[] = [];
  const piece = (start: number, end: number): Piece => ({
    text: text.slice(start, end),
    start: base + start,
  });

  function readTag(start: number, name: string): number {
    const attributes: Piece[] = [];
    let at = start + name.length;
    while ((at += matchAt(/\s*/y, text, at).length) < text.length && !matchAt(/\/?>/y, text, at)) {
      const end = pastAttribute(text, at, framework);
      attributes.push(piece(at, end));
      at = end;
    }
    const closer = matchAt(/\/?>/y, text, at);
    at += closer.length;
    const tag: Tag = {
      name: { text: name, start: base + start },
      content: { start: base + at, end: base + at },
      bindings: attributes.flatMap((each) =>
        framework === 'svelte' ? readSvelteBindings(each) : readBinding(each, framework),
      ),
      hasSpread: attributes.some((each) => isSpread(each.text)),
    };
    if (closer === '>' && /^(script|style|textarea)$/.test(name)) {
      const found = text.indexOf(`</${name}`, at);
      const end = found < 0 ? text.length : found;
      blocks.push(readBlock(tag, piece(at, end)));
      return end;
    }
    if (framework === 'svelte' || !TRANSPARENT.test(name)) tags.push(tag);
    if (closer === '>' && !VOID.test(name)) open.push(tag);
    return at;
  }

  for (let at = 0; at < text.length;) {
    const name = matchAt(/<\/?[a-z][^\s/>]*/iy, text, at);
    if (name.startsWith('</')) {
      const depth = open.findLastIndex((tag) => tag.name.text === name.slice(2));
      for (const tag of depth < 0 ? [] : open.splice(depth)) tag.content.end = base + at;
      at += name.length;
    } else if (name) at = readTag(at + 1, name.slice(1));
    else if (framework === 'svelte' && text[at] === '{') at = pastBraces(text, at);
    else at += matchAt(/<!--[^]*?-->|\{\{[^]*?\}\}|[^<{]+/y, text, at).length || 1;
  }
  return [{ tags, styles: [] }, ...blocks];
}
