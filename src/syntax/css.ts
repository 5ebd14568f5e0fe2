import type { Container, Root } from 'postcss';
import { lazyPackage } from '../core/lazy.js';
import { Lines } from './lines.js';
import { ParseError } from './parse-error.js';

const postcss = lazyPackage<typeof import('postcss')>('postcss');

type Syntax = Pick<typeof import('postcss'), 'parse'>;
const PARSERS = {
  css: postcss,
  scss: lazyPackage<Syntax>('postcss-scss'),
  less: lazyPackage<Syntax>('postcss-less'),
};

export type CssDialect = keyof typeof PARSERS | 'sass';

export function cssDialect(path: string): CssDialect {
  return (
    (['scss', 'sass', 'less'] as const).find((each) => path.toLowerCase().endsWith(`.${each}`)) ??
    'css'
  );
}

/** The rules of Sass's indented syntax: a line with a deeper one below it is a selector. */
function parseIndented(text: string): Root {
  const root = postcss().root();
  const open: { indent: number; node: Container }[] = [];
  const lines = [...text.matchAll(/^([ \t]*)(\S(?:.*,[ \t]*\r?\n)*.*)/gm)];
  let commentIndent = Infinity;
  for (const [at, { 1: space = '', 2: line = '', index }] of lines.entries()) {
    const indent = space.length;
    if (indent > commentIndent) continue;
    commentIndent = /^\/[/*]/.test(line) ? indent : Infinity;
    if (indent === commentIndent || (lines[at + 1]?.[1] ?? '').length <= indent) continue;
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const node = /^[@=+]\w/.test(line)
      ? postcss().atRule({ name: /^@([\w-]+)/.exec(line)?.[1] ?? 'mixin' })
      : postcss().rule({
          selector: line.replace(/\s+\/\/.*/g, (comment) => ' '.repeat(comment.length)).trimEnd(),
        });
    node.source = { start: { offset: index + indent, line: 0, column: 0 } } as typeof node.source;
    (open.at(-1)?.node ?? root).append(node);
    open.push({ indent, node });
  }
  return root;
}

/** `base` is where the text stands in its file, for the place of an error. */
export function parseCss(text: string, base = 0, dialect: CssDialect = 'css'): Root {
  if (dialect === 'sass') return parseIndented(text);
  try {
    // `map: false` keeps PostCSS from reading a source map that the text names.
    return PARSERS[dialect]().parse(text, { map: false });
  } catch (error) {
    const {
      name,
      reason = '',
      line = 1,
      column = 1,
    } = error as Error & { reason?: string; line?: number; column?: number };
    if (name !== 'CssSyntaxError') throw error;
    throw new ParseError(
      `invalid CSS: ${reason.toLowerCase()}`,
      base + new Lines(text).offsetOf(line, column),
    );
  }
}
