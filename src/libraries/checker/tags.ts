// The `@deprecated` tag behind a symbol or a diagnostic.
import type { Node } from 'typescript-7/ast';
import type { Checker, Symbol as TypeSymbol } from 'typescript-7/sync';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { Script } from '../../syntax/script/script.js';
import { readMessage, type Declaration } from '../declaration.js';
import { readJsdoc } from '../jsdoc.js';
import { syntax, typescript } from './native.js';

const readComment = memoize((comment: string): Declaration | undefined => {
  const script = new Script('/comment.ts', `${comment}\n0;`);
  const [statement] = script.ast.program.body;
  return statement && readJsdoc(script, statement, '');
});

/** Reads the comment around the tag at `at`, and a removal tag that has the next comment to itself. */
export function tagAt(path: string, text: string, at: number): Declaration {
  const start = text.lastIndexOf('/**', at);
  const comments = /[^]*?\*\/(?:[ \t]*\r?\n[ \t]*\/\*\*\s+@deprecationExpectedRemoval[^]*?\*\/)?/y;
  comments.lastIndex = start;
  const [found] = (start >= 0 && comments.exec(text)) || [];
  const read = found === undefined ? undefined : readComment(found.replace(/^\/\*+/, '/**'));
  return { ...(read ?? readMessage('')), what: '', path, at };
}

function tagOn(declaration: Node): Declaration | undefined {
  const { SyntaxKind: Kind } = syntax();
  const parts = [
    Kind.VariableDeclaration,
    Kind.VariableDeclarationList,
    Kind.ExportSpecifier,
    Kind.NamedExports,
  ];
  const { fileName, text } = declaration.getSourceFile();
  for (let node = declaration; ; node = node.parent) {
    const index = text
      .slice(node.pos, node.getStart())
      .search(/(?<=\/\*\*[^]*)(?<![`\w])@deprecated\b/);
    if (index >= 0) return tagAt(fileName, text, node.pos + index);
    if (!parts.includes(node.kind)) return undefined;
  }
}

const declarationsOf = (symbol: TypeSymbol): Node[] =>
  symbol.declarations.flatMap((handle) => handle.resolve() ?? []);

/** One deprecated overload does not deprecate the function. */
function sharedTag(declarations: Node[]): Declaration | undefined {
  const tags = declarations.map(tagOn);
  return tags.every(Boolean) ? tags[0] : undefined;
}

const ownTag = memoizeWeakly((symbol: TypeSymbol): Declaration | undefined => {
  const { Function, Method } = typescript().SymbolFlags;
  const all = declarationsOf(symbol);
  if (!(symbol.flags & (Function | Method))) return all.map(tagOn).find(Boolean);
  const signatures = all.filter((node) => !('body' in node && node.body));
  return sharedTag(signatures.length > 0 ? signatures : all);
});

/** An import takes a type and a value of one name together, so both must be deprecated. */
export const exportTagOf = memoizeWeakly((symbol: TypeSymbol): Declaration | undefined => {
  const { isFunctionDeclaration, isVariableDeclaration } = syntax();
  const all = declarationsOf(symbol);
  const hasOverloads = all.some((node) => isFunctionDeclaration(node) && !node.body);
  const shown = all.filter((node) => !(hasOverloads && isFunctionDeclaration(node) && node.body));
  const tag = sharedTag(shown);
  const [first] = shown;
  if (!tag || !first) return undefined;
  // The advice above `const a = 1, b = 2` is about `a`.
  const isLater =
    isVariableDeclaration(first) && first.parent.forEachChild((each) => each) !== first;
  return isLater && tag.at < first.pos ? undefined : { ...tag, what: nameOf(first) ?? symbol.name };
});

/** The symbol itself, and each that it is an alias of. */
export function aliasChain(checker: Checker, symbol: TypeSymbol | undefined): TypeSymbol[] {
  const chain: TypeSymbol[] = [];
  for (let next = symbol; next && !chain.includes(next); next = aliasedBy(checker)(next))
    chain.push(next);
  return chain;
}

const aliasedBy = memoizeWeakly((checker: Checker) =>
  memoize((symbol: TypeSymbol) =>
    symbol.flags & typescript().SymbolFlags.Alias
      ? checker.getImmediateAliasedSymbol(symbol)
      : undefined,
  ),
);

/** The nearest on the way through imports and exports. */
export function tagOf(checker: Checker, symbol: TypeSymbol | undefined): Declaration | undefined {
  return aliasChain(checker, symbol).map(ownTag).find(Boolean);
}

export function nameOf(node: Node): string | undefined {
  return (node as { name?: { text?: string } }).name?.text;
}

/** The class, interface, enum, type or variable in which a member is declared. */
export const ownerNameOf = memoizeWeakly((symbol: TypeSymbol): string | undefined => {
  const { SyntaxKind: Kind } = syntax();
  const owners = [
    Kind.ClassDeclaration,
    Kind.InterfaceDeclaration,
    Kind.EnumDeclaration,
    Kind.TypeAliasDeclaration,
    Kind.VariableDeclaration,
  ];
  for (let node = declarationsOf(symbol)[0]?.parent; node; node = node.parent)
    if (owners.includes(node.kind)) return nameOf(node);
  return undefined;
});

export function isMember({ flags }: TypeSymbol): boolean {
  const { ClassMember, EnumMember } = typescript().SymbolFlags;
  return (flags & (ClassMember | EnumMember)) !== 0;
}
