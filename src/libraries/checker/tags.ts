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

/** Reads the comment around the tag at `at`. */
export function tagAt(path: string, text: string, at: number): Declaration {
  const [start, end] = [text.lastIndexOf('/**', at), text.indexOf('*/', at)];
  const read =
    start < 0 || end < 0
      ? undefined
      : readComment(text.slice(start, end + 2).replace(/^\/\*+/, '/**'));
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
const ownTag = memoizeWeakly((symbol: TypeSymbol): Declaration | undefined => {
  const { Function, Method } = typescript().SymbolFlags;
  const all = declarationsOf(symbol);
  if (!(symbol.flags & (Function | Method))) return all.map(tagOn).find(Boolean);
  const signatures = all.filter((node) => !('body' in node && node.body));
  const tags = (signatures.length > 0 ? signatures : all).map(tagOn);
  return tags.every(Boolean) ? tags[0] : undefined;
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
