import type { ParserOptions, ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';
import type { Span } from '../../core/edits.js';
import { lazyPackage } from '../../core/lazy.js';
import { ParseError } from '../parse-error.js';
import { maskTemplateTags, type TemplateTag } from './template-tags.js';

const babel = lazyPackage<typeof import('@babel/parser')>('@babel/parser');

export interface Import {
  source: string;
  /** An export's name, `default`, or `*` for the namespace. */
  name: string;
}

/** The texts of the scripts around a file. They settle the style where the file itself does not. */
export type NeighboursOf = (path: string) => string[];

/** A parsed JavaScript or TypeScript file. Node offsets are exact offsets into `text`. */
export class Script {
  readonly ast: t.File;
  /** `text` as Babel read it, with JavaScript in the place of each `<template>`. */
  readonly masked: string;
  readonly templateTags: TemplateTag[] = [];
  /** What each imported local name stands for. */
  readonly imports = new Map<string, Import>();

  constructor(
    readonly path: string,
    readonly text: string,
    readonly neighboursOf: NeighboursOf = () => [],
  ) {
    let code = text;
    if (/\.g[jt]s$/i.test(path)) ({ code, tags: this.templateTags } = maskTemplateTags(text));
    this.masked = code;
    this.ast = parse(code, path);
    for (const statement of this.ast.program.body) {
      if (statement.type !== 'ImportDeclaration') continue;
      for (const specifier of statement.specifiers) {
        const source = statement.source.value;
        this.imports.set(specifier.local.name, { source, name: importedName(specifier) });
      }
    }
  }

  source(node: t.Node): string {
    const { start, end } = spanOf(node);
    return this.text.slice(start, end);
  }
}

export function spanOf(node: t.Node | t.Comment): Span {
  return { start: node.start ?? 0, end: node.end ?? 0 };
}

export function importedName(specifier: t.ImportDeclaration['specifiers'][number]): string {
  if (specifier.type === 'ImportDefaultSpecifier') return 'default';
  if (specifier.type === 'ImportNamespaceSpecifier') return '*';
  return specifier.imported.type === 'Identifier'
    ? specifier.imported.name
    : specifier.imported.value;
}

const LENIENT: ParserOptions = {
  sourceType: 'unambiguous',
  allowAwaitOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
};

/** The dialects a file of this name may be written in, likeliest first. */
function dialects(path: string): ParserPlugin[][] {
  const typescript: ParserPlugin = ['typescript', { dts: /\.d\.[cm]?ts$/i.test(path) }];
  let languages: ParserPlugin[][] = [['jsx'], ['jsx', 'flow']];
  if (/\.tsx$/i.test(path)) languages = [[typescript, 'jsx']];
  else if (/\.[cmg]?ts$/i.test(path)) languages = [[typescript]];
  return languages.flatMap((language): ParserPlugin[][] => [
    [...language, 'decorators-legacy', 'decoratorAutoAccessors'],
    [
      ...language,
      'decorators',
      'decoratorAutoAccessors',
      'exportDefaultFrom',
      'deprecatedImportAssert',
    ],
  ]);
}

/** Parses a piece of code apart from the class, function or module that will hold it. */
export function parseFragment(code: string, path: string): t.File {
  return parse(code, path, {
    ...LENIENT,
    sourceType: 'module',
    errorRecovery: true,
    allowYieldOutsideFunction: true,
  });
}

function parse(code: string, path: string, options = LENIENT): t.File {
  let furthest = { message: '', pos: -1 };
  for (const plugins of dialects(path)) {
    try {
      return babel().parse(code, { ...options, plugins });
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      // The dialect that got furthest is the file's own, so its complaint is the real one.
      const { pos = 0 } = error as { pos?: number };
      if (pos > furthest.pos) furthest = { message: error.message, pos };
    }
  }
  throw new ParseError(furthest.message.replace(/\.? \(\d+:\d+\)$/, ''), furthest.pos);
}
