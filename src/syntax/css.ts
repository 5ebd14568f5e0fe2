import type { Root } from 'postcss';
import { lazyPackage } from '../core/lazy.js';
import { Lines } from './lines.js';
import { ParseError } from './parse-error.js';

const postcss = lazyPackage<typeof import('postcss')>('postcss');

/** `base` is where the text stands in its file, for the place of an error. */
export function parseCss(text: string, base = 0): Root {
  try {
    // `map: false` keeps PostCSS from reading a source map that the text names.
    return postcss().parse(text, { map: false });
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
