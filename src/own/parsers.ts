// The parser that a module gets with its `jscodeshift`.
import { readFileSync } from 'node:fs';
import { lazyPackage } from '../core/lazy.js';
import type { OwnOptions } from '../core/own-options.js';
import { UsageError } from '../core/usage-error.js';
import { absolutePath } from '../project/paths.js';
import { messageOf, type OwnModule, type Parser } from './load.js';

const babel = lazyPackage<typeof import('@babel/parser')>('@babel/parser');
const stockParser = lazyPackage<(name: string, config?: unknown) => Parser>(
  'jscodeshift/src/getParser.js',
);

/** Gives the tree of jscodeshift's default parser, for Flow and for Ember's decorators too. */
const LENIENT: Parser = {
  parse(text) {
    try {
      return stockParser()('babel').parse(text);
    } catch {
      return babel().parse(text, {
        sourceType: 'unambiguous',
        allowReturnOutsideFunction: true,
        tokens: true,
        plugins: ['estree', 'jsx', 'flow', 'decorators-legacy'],
      });
    }
  },
};

/** As under jscodeshift, the module's own choice comes before the option. */
export function parserChooser(
  { parser: own }: OwnModule,
  { parser: named, parserConfig, cwd }: OwnOptions & { cwd: string },
): (path: string) => Parser {
  const config = parserConfig === undefined ? undefined : readConfig(parserConfig, cwd);
  return (path) => {
    if (own) return typeof own === 'string' ? stockParser()(own) : own;
    if (named) return stockParser()(named, config);
    if (/\.tsx$/i.test(path)) return stockParser()('tsx');
    return /\.[cm]?ts$/i.test(path) ? stockParser()('ts') : LENIENT;
  };
}

function readConfig(path: string, cwd: string): unknown {
  try {
    return JSON.parse(readFileSync(absolutePath(cwd, path), 'utf8'));
  } catch (error) {
    throw new UsageError(`--parser-config ${path} cannot be read as JSON: ${messageOf(error)}`);
  }
}
