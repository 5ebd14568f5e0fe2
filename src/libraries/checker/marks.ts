// The places that TypeScript strikes through, and the deprecated keys and namespaces that it passes over.
import type { Node, SourceFile } from 'typescript-7/ast';
import type { Diagnostic, Project, Symbol as TypeSymbol } from 'typescript-7/sync';
import type { Span } from '../../core/edits.js';
import type { Files } from '../../project/files.js';
import type { Declaration } from '../declaration.js';
import { declaredBy, symbolsAt } from './answers.js';
import { deprecatedKeys } from './keys.js';
import { syntax } from './native.js';
import type { Session } from './session.js';
import { taggedIn } from './tagged.js';
import { aliasChain, tagAt, tagOf } from './tags.js';
import { nodeAt, ownersOf, propertiesOf, textOf } from './types.js';

export interface Mark extends Span {
  /** What the name stands for in the end. */
  symbol?: TypeSymbol;
  tag: Declaration;
  isOverload: boolean;
}

export function marksIn(
  session: Session,
  files: Files,
  { path, text }: { path: string; text: string },
): Mark[] {
  const project = session.projectOf(path);
  if (!project) return [];
  const { checker, program } = project;
  // Asking about every name would be slow, so only those that follow a tag somewhere are asked about.
  const { keys, namespaces } = taggedIn(files)(program);
  const words = [...text.matchAll(/[\w$-]+/g)].filter(
    ([word]) => keys.has(word) || namespaces.has(word),
  );
  const struck = session.diagnosticsIn(path).suggestions.filter((each) => each.reportsDeprecated);
  const file = words.length + struck.length > 0 ? program.getSourceFile(path) : undefined;
  if (!file) return [];
  const marks = new Map<number, Mark>();
  const names = struck.map((diagnostic) => nameAt(file, diagnostic));
  symbolsAt.fetch(
    checker,
    names.flatMap((name) => (isKeyName(name) ? tagHolding(name) : name)),
  );
  for (const diagnostic of struck) {
    const mark = explain(project, file, diagnostic, files);
    if (!marks.has(mark.start)) marks.set(mark.start, mark);
  }
  for (const name of namesIn(file, words, namespaces).filter(isQualifier)) {
    const start = name.getStart();
    const symbol = marks.has(start) ? undefined : symbolsAt.of(checker, name);
    const tag = tagOf(checker, symbol);
    if (tag) marks.set(start, { start, end: name.end, symbol, tag, isOverload: false });
  }
  const unmarked = namesIn(file, words, keys).filter(
    (name) => isKeyName(name) && !marks.has(name.getStart()),
  );
  for (const [key, symbol] of deprecatedKeys(checker, unmarked)) {
    const [start, tag] = [key.getStart(), tagOf(checker, symbol)];
    if (tag) marks.set(start, { start, end: key.end, symbol, tag, isOverload: false });
  }
  return [...marks.values()].sort((a, b) => a.start - b.start);
}

/** The text is searched, since most nodes of the tree then need not be built. */
function namesIn(file: SourceFile, words: RegExpExecArray[], names: Set<string>): Node[] {
  const nodes = new Set<Node>();
  for (const { 0: word, index } of words) {
    const node = names.has(word) && nodeAt(file, index, index + word.length);
    if (node && textOf(node) === word) nodes.add(node);
  }
  return [...nodes];
}

function isKeyName(name: Node): boolean {
  const is = syntax();
  const property = name.parent as Node & { name?: Node };
  return (
    property.name === name &&
    (is.isObjectLiteralExpression(property.parent) || is.isJsxAttributes(property.parent))
  );
}

/** The `JSX` in the type `JSX.Element`, or in `globalThis.JSX.Element`. */
function isQualifier(name: Node): boolean {
  const is = syntax();
  const leftOf = (node: Node): Node | undefined =>
    is.isQualifiedName(node)
      ? node.left
      : is.isPropertyAccessExpression(node)
        ? node.expression
        : undefined;
  const { parent } = name;
  return (
    leftOf(parent) === name || (leftOf(parent) !== undefined && leftOf(parent.parent) === parent)
  );
}

/** Some marks cover more than the name, such as `Operator<T>` or `ns.Old`. */
function nameIn(node: Node): Node {
  const is = syntax();
  if (is.isImportSpecifier(node) || is.isPropertyAccessExpression(node)) return node.name;
  if (is.isTypeReferenceNode(node)) return nameIn(node.typeName);
  if (is.isQualifiedName(node)) return node.right;
  if (is.isLiteralTypeNode(node)) return node.literal;
  if (is.isImportTypeNode(node) && node.qualifier) return nameIn(node.qualifier);
  return is.isExpressionWithTypeArguments(node) || is.isNewExpression(node)
    ? nameIn(node.expression)
    : node;
}

const nameAt = (file: SourceFile, { pos, end }: Diagnostic): Node => nameIn(nodeAt(file, pos, end));

/** The component that gets a prop. Moving the prop takes its symbol. */
function tagHolding(key: Node): Node[] {
  const element = key.parent.parent.parent as Node & { tagName?: Node };
  return element.tagName ? [element.tagName] : [];
}

/** The member whose comment holds the tag. Asking for a prop's type instead would check the tag anew. */
function memberAt(
  { checker, program }: Project,
  { fileName, pos }: Diagnostic,
): TypeSymbol | undefined {
  const file = fileName && program.getSourceFile(fileName);
  const declaration = file && nodeAt(file, pos, pos + 1).parent;
  return declaration && syntax().isPropertySignatureDeclaration(declaration)
    ? declaredBy(checker)(declaration)
    : undefined;
}

function explain(project: Project, file: SourceFile, diagnostic: Diagnostic, files: Files): Mark {
  const { checker } = project;
  const is = syntax();
  const [related] = diagnostic.relatedInformation ?? [];
  const node = nameAt(file, diagnostic);
  // A name in a JSDoc comment is no child of any node.
  const isName = node.getStart() >= diagnostic.pos;
  const [start, end] = isName ? [node.getStart(), node.end] : [diagnostic.pos, diagnostic.end];
  // A key is a symbol of its own, and the deprecated one is that of the type it is checked against.
  const parent = node.parent as (Node & { initializer?: Node; expression?: Node }) | undefined;
  const isKey =
    parent &&
    !is.isPropertyAccessExpression(parent) &&
    ![parent.initializer, parent.expression].includes(node);
  const property = (): TypeSymbol | undefined =>
    (related && memberAt(project, related)) ??
    ownersOf(checker, node)
      .flatMap((owner) => propertiesOf(checker, owner, textOf(node)))
      .find((each) => tagOf(checker, each));
  const named =
    (isKey ? property() : undefined) ??
    (parent && is.isShorthandPropertyAssignment(parent)
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : symbolsAt.of(checker, node));
  const whole = tagOf(checker, named);
  const symbol = aliasChain(checker, named).at(-1);
  const path = related?.fileName;
  const tag =
    related && path
      ? tagAt(path, files.read(path) ?? '', related.pos)
      : (whole ?? tagAt(symbol?.declarations[0]?.path ?? file.fileName, '', 0));
  return { start, end, symbol, tag, isOverload: !whole };
}
