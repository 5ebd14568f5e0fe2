// Ember 1.x's blocks, which named their item with a keyword or not at all.
import type { ASTv1 } from '@glimmer/syntax';

export interface LegacyAlias {
  name: ASTv1.PathExpression;
  value: ASTv1.Expression;
}

/** Reads `{{#each name in value}}` and `{{#with value as name}}`. */
export function legacyAlias({
  path,
  params: all,
}: Pick<ASTv1.SubExpression, 'path' | 'params'> | ASTv1.MustacheStatement):
  LegacyAlias | undefined {
  if (all.length < 3) return undefined;
  // `{{#unbound each …}}` takes the helper as its first argument.
  const isUnbound = path.type === 'PathExpression' && path.original === 'unbound';
  const [callee, first, keyword, last, ...more] = isUnbound ? all : [path, ...all];
  if (more.length > 0 || callee?.type !== 'PathExpression') return undefined;
  if (!first || !last || keyword?.type !== 'PathExpression') return undefined;
  const form = `${callee.original} ${keyword.original}`;
  if (form === 'each in' && first.type === 'PathExpression') return { name: first, value: last };
  if (form === 'with as' && last.type === 'PathExpression') return { name: last, value: first };
  return undefined;
}

/** Whether Ember 1.x would make the block's item the `this` of its body. */
export function switchesContext(block: ASTv1.BlockStatement): boolean {
  const [callee, next] = [block.path, block.params[0]].map((node) =>
    node?.type === 'PathExpression' ? node.original : '',
  );
  const name = callee === 'unbound' ? next : callee;
  const namesItsItem = block.program.blockParams.length > 0 || legacyAlias(block) !== undefined;
  return (name === 'each' || name === 'with') && !namesItsItem;
}
