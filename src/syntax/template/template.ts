import type { ASTv1 } from '@glimmer/syntax';
import type { Span } from '../../core/edits.js';
import { lazyPackage } from '../../core/lazy.js';
import { Lines } from '../lines.js';
import { ParseError } from '../parse-error.js';
import { plainTree, spanOfCopy } from './plain-tree.js';
import { indexTemplate, type TemplateIndex } from './template-index.js';

const glimmer = lazyPackage<typeof import('@glimmer/syntax')>('@glimmer/syntax');

/** A parsed Handlebars template whose nodes can be turned into exact offsets. */
export class Template {
  private cachedIndex?: TemplateIndex;

  constructor(
    readonly text: string,
    /** Whether the JavaScript around the template supplies a name. */
    private readonly isSupplied: (name: string) => boolean = () => false,
    /** Given where the tree is known without a parse. */
    readonly ast: ASTv1.Template = parse(text),
  ) {}

  get index(): TemplateIndex {
    return (this.cachedIndex ??= indexTemplate(this.ast, this.isSupplied));
  }

  span(node: ASTv1.Node): Span {
    return spanOfCopy(node);
  }

  source(node: ASTv1.Node): string {
    const { start, end } = this.span(node);
    return this.text.slice(start, end);
  }
}

function parse(text: string): ASTv1.Template {
  const lines = new Lines(text);
  refuseDeepNesting(text);
  let parsed: ASTv1.Template;
  try {
    // Glimmer's two lexers disagree about carriage returns, so it sees none. Lengths are kept.
    const unixText = text.replaceAll('\r\n', ' \n').replaceAll('\r', '\n');
    parsed = glimmer().preprocess(unixText, { mode: 'codemod' });
  } catch (error) {
    throw toParseError(error, lines);
  }
  return plainTree(parsed, {
    spanOf: ({ loc: { startPosition: start, endPosition: end } }) => ({
      start: lines.offsetOf(start.line, start.column + 1),
      end: lines.offsetOf(end.line, end.column + 1),
    }),
  });
}

const MAX_DEPTH = 500;

/** The parser would take minutes over such a template before it ran out of stack. */
function refuseDeepNesting(text: string): void {
  // Each `{{else if}}` nests one deeper, until its block closes.
  const opened: number[] = [];
  let [blocks, brackets] = [0, 0];
  for (const { 0: token, index } of text.matchAll(/\{\{~?([#/]|else\s+\w)|\}\}|[()]/g)) {
    if (token === '}}') brackets = 0;
    else if (token.length === 1) brackets += token === '(' ? 1 : -1;
    else if (token.endsWith('#')) opened.push(blocks++);
    else blocks = token.endsWith('/') ? (opened.pop() ?? 0) : blocks + 1;
    if (blocks + brackets > MAX_DEPTH) throw new ParseError('it is nested too deeply', index);
  }
}

/** The three shapes in which Glimmer, Handlebars and its grammar tell of a place. */
interface ParserFailure extends Error {
  location?: { startPosition: { line: number; column: number } };
  lineNumber?: number;
  column?: number;
  hash?: { loc?: { last_line: number; last_column: number }; line?: number; token?: string };
}

function toParseError(error: unknown, lines: Lines): unknown {
  if (error instanceof RangeError || !(error instanceof Error)) return error;
  const { location, lineNumber, column, hash, message } = error as ParserFailure;
  const line =
    location?.startPosition.line ?? lineNumber ?? hash?.loc?.last_line ?? (hash?.line ?? 0) + 1;
  const index = location?.startPosition.column ?? column ?? hash?.loc?.last_column ?? 0;
  return new ParseError(describeFailure(message, hash?.token), lines.offsetOf(line, index + 1));
}

function describeFailure(message: string, token: string | undefined): string {
  if (token === 'EOF') return 'the template ends inside a block or mustache that is still open';
  if (token === 'OPEN_ENDBLOCK') return 'a closing tag stands where no block is open';
  if (token) return `malformed mustache (unexpected ${token.toLowerCase().replaceAll('_', ' ')})`;
  return message.replace(/:?\s*(\n|\(error occurred).*/s, '').replace(/ - \d+:\d+$/, '');
}
