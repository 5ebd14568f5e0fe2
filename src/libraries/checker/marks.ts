// The places that TypeScript strikes through, and the deprecated keys that it passes over.
import type { Node, SourceFile } from 'typescript-7/ast';
import type { Checker, Diagnostic, Program, Symbol as TypeSymbol } from 'typescript-7/sync';
import type { Span } from '../../core/edits.js';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import type { Files } from '../../project/files.js';
import type { Declaration } from '../declaration.js';
import { syntax } from './native.js';
import type { Session } from './session.js';
import { aliasChain, tagAt, tagOf } from './tags.js';
import { nodeAt, ownersOf, propertiesOf } from './types.js';

export interface Mark extends Span {
  /** What the name stands for in the end. */
  symbol?: TypeSymbol;
  tag: Declaration;
  isOverload: boolean;
}

const TAGGED_NAME =
  /@deprecated[^]*?\*\/\s*(?:\/\*[^]*?\*\/\s*|\/\/.*\s*)*(?:(?:readonly|public|get|set) )*['"]?([\w$-]+)/g;

const namesIn = memoizeWeakly((files: Files) =>
  memoize((path: string): string[] =>
    [...(files.read(path) ?? '').matchAll(TAGGED_NAME)].map(([, name = '']) => name),
  ),
);

/** Asking about every key would be slow, so only names that follow a tag somewhere are asked about. */
const suspectsIn = memoizeWeakly((files: Files) =>
  memoizeWeakly(
    (program: Program) => new Set(program.getSourceFileNames().flatMap(namesIn(files))),
  ),
);

export function marksIn(session: Session, files: Files, path: string): Mark[] {
  const project = session.projectOf(path);
  const file = project?.program.getSourceFile(path);
  if (!project || !file) return [];
  const { checker, program } = project;
  const marks = new Map<number, Mark>();
  for (const diagnostic of session.suggestionsIn(path)) {
    if (diagnostic.reportsDeprecated && !marks.has(diagnostic.pos))
      marks.set(diagnostic.pos, explain(checker, file, diagnostic, files));
  }
  for (const key of keysIn(file, suspectsIn(files)(program))) {
    const start = key.getStart();
    if (marks.has(start)) continue;
    const [owner] = ownersOf(checker, key);
    const symbols = owner ? propertiesOf(checker, owner, textOf(key)) : [];
    const [tag, ...others] = symbols.map((symbol) => tagOf(checker, symbol));
    if (tag && others.every(Boolean))
      marks.set(start, { start, end: key.end, symbol: symbols[0], tag, isOverload: false });
  }
  return [...marks.values()].sort((a, b) => a.start - b.start);
}

const textOf = (name: Node): string => (name as { text?: string }).text ?? '';

function keysIn(file: SourceFile, names: Set<string>): Node[] {
  const is = syntax();
  const keys: Node[] = [];
  const visit = (node: Node): void => {
    if (is.isObjectLiteralExpression(node) || is.isJsxAttributes(node)) {
      for (const property of node.properties) {
        const { name } = property as { name?: Node };
        if (name && names.has(textOf(name))) keys.push(name);
      }
    }
    node.forEachChild(visit);
  };
  visit(file);
  return keys;
}

function explain(checker: Checker, file: SourceFile, diagnostic: Diagnostic, files: Files): Mark {
  const is = syntax();
  const { pos: start, end, relatedInformation: [related] = [] } = diagnostic;
  let node = nodeAt(file, start, end);
  if (is.isImportSpecifier(node) || is.isPropertyAccessExpression(node)) node = node.name;
  // A key is a symbol of its own, and the deprecated one is that of the type it is checked against.
  const isKey =
    node.parent &&
    !is.isPropertyAccessExpression(node.parent) &&
    (node.parent as { initializer?: Node }).initializer !== node &&
    (node.parent as { expression?: Node }).expression !== node;
  const properties = isKey
    ? ownersOf(checker, node).flatMap((owner) => propertiesOf(checker, owner, textOf(node)))
    : [];
  const named =
    properties.find((each) => tagOf(checker, each)) ??
    (is.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node));
  const whole = tagOf(checker, named);
  const symbol = aliasChain(checker, named).at(-1);
  const path = related?.fileName;
  const tag =
    related && path
      ? tagAt(path, files.read(path) ?? '', related.pos)
      : (whole ?? tagAt(symbol?.declarations[0]?.path ?? file.fileName, '', 0));
  return { start, end, symbol, tag, isOverload: !whole };
}
