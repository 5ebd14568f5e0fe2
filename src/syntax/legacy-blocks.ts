// Ember 1.x's blocks, which named their item with a keyword or not at all.
import type { ASTv1 } from '@glimmer/syntax';

export interface LegacyAlias {
  name: ASTv1.PathExpression;
  value: ASTv1.Expression;
}

/** Reads `{{#each name in value}}` and `{{#with value as name}}`. */
export function legacyAlias({ path, params }: ASTv1.BlockStatement): LegacyAlias | undefined {
  if (params.length !== 3 || path.type !== 'PathExpression') return undefined;
  const [first, keyword, last] = params;
  if (!first || !last || keyword?.type !== 'PathExpression') return undefined;
  const form = `${path.original} ${keyword.original}`;
  if (form === 'each in' && first.type === 'PathExpression') return { name: first, value: last };
  if (form === 'with as' && last.type === 'PathExpression') return { name: last, value: first };
  return undefined;
}

/** Whether Ember 1.x would make the block's item the `this` of its body. */
export function switchesContext(block: ASTv1.BlockStatement): boolean {
  const name = block.path.type === 'PathExpression' ? block.path.original : '';
  const namesItsItem = block.program.blockParams.length > 0 || legacyAlias(block) !== undefined;
  return (name === 'each' || name === 'with') && !namesItsItem;
}
