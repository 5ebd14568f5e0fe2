// `@deprecated`, with `@deprecationExpectedRemoval` where present.
import type * as t from '@babel/types';
import { lazyPackage } from '../core/lazy.js';
import { dottedName, keyName, walk } from '../syntax/script/nodes.js';
import { spanOf, type Script } from '../syntax/script/script.js';
import { readMessage, type Declaration } from './declaration.js';

const commentParser = lazyPackage<typeof import('comment-parser')>('comment-parser');

export const REMOVAL_TAG = 'deprecationExpectedRemoval';

const isJsdoc = ({ type, value }: t.Comment): boolean =>
  type === 'CommentBlock' && value.startsWith('*');

/** The JSDoc comment that stands right before a node. */
export function jsdocOf(node: t.Node): t.Comment | undefined {
  return node.leadingComments?.findLast(isJsdoc);
}

export function readJsdoc(script: Script, node: t.Node, what: string): Declaration | undefined {
  // Some authors give each tag a comment of its own.
  const last = jsdocOf(node);
  const stacked = (node.leadingComments ?? []).filter(
    (each) =>
      each === last || (isJsdoc(each) && each.loc?.end.line === (last?.loc?.start.line ?? 0) - 1),
  );
  const comment = stacked.find(({ value }) => value.includes('@deprecated'));
  if (!comment) return undefined;
  const words = stacked
    .map(({ value }) => value)
    .join('\n ')
    .replace(/@deprecated[.:]/, '@deprecated ');
  const { parse, tokenizers } = commentParser();
  // Editors see a tag in the middle of a line too.
  const source = `/*${words.replace(/(?<=[^\s*`] +)(?=@deprecat)/g, '\n * ')}*/`.replace(
    /\r\n?/g,
    '\n',
  );
  const tags =
    parse(source, { tokenizers: [tokenizers.tag(), tokenizers.description('compact')] })[0]?.tags ??
    [];
  const [deprecated, removal] = ['deprecated', REMOVAL_TAG].map((name) =>
    tags.findLast(({ tag }) => tag === name),
  );
  if (!deprecated) return undefined;
  const stated = readMessage(deprecated.description);
  const at = spanOf(comment).start + 2 + comment.value.indexOf('@deprecated');
  return {
    ...stated,
    removal: removal?.description.split(' ')[0] || stated.removal,
    what,
    path: script.path,
    at,
  };
}

/** The name that a declaration, member or export goes by. */
function declaredName(node: t.Node): string | undefined {
  if (node.type === 'VariableDeclaration')
    return node.declarations[0] && declaredName(node.declarations[0]);
  if (node.type === 'ExportSpecifier') return dottedName(node.exported);
  if (node.type === 'ExportDefaultDeclaration') return declaredName(node.declaration) ?? 'default';
  if (node.type === 'ExportNamedDeclaration') {
    const inner = node.declaration ?? node.specifiers[0];
    return inner && declaredName(inner);
  }
  if (node.type === 'ExpressionStatement' && 'left' in node.expression)
    return dottedName(node.expression.left);
  return 'id' in node && node.id ? dottedName(node.id) : (keyName(node) ?? dottedName(node));
}

/** Every `@deprecated` in a file. */
export function jsdocDeclarations(script: Script): Declaration[] {
  const found = new Map<number, Declaration>();
  walk(script.ast.program, (node) => {
    const declaration =
      node.leadingComments &&
      readJsdoc(script, node, declaredName(node) ?? script.source(node).slice(0, 40));
    if (declaration && !found.has(declaration.at)) found.set(declaration.at, declaration);
  });
  return [...found.values()];
}
