// The names that an expression of literals may give, as in `(if wide "full" "short")`.
import type { ASTv1 } from '@glimmer/syntax';
import { plainName } from '../../syntax/template/template-index.js';

/** A name, or a test that picks one. The empty name renders nothing. */
export type Choice = string | { keyword: string; test: ASTv1.Expression; yes: Choice; no: Choice };

/** Undefined unless `if`, `unless` and `concat` build the name out of literals. */
export function choiceOf(node: ASTv1.Expression | undefined): Choice | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type !== 'SubExpression') return undefined;
  const keyword = plainName(node.path);
  const [test, first, second] = node.params;
  if (keyword === 'concat') {
    const parts = node.params.map(choiceOf);
    // As a part of a name, a missing branch is the empty string too.
    return parts.every((part) => part !== undefined) ? parts.reduce(joined, '') : undefined;
  }
  if (!test || (keyword !== 'if' && keyword !== 'unless')) return undefined;
  const [yes, no] = [choiceOf(first), second ? choiceOf(second) : ''];
  if (yes === undefined || no === undefined) return undefined;
  return yes === no ? yes : { keyword, test, yes, no };
}

function joined(left: Choice, right: Choice): Choice {
  if (typeof left !== 'string')
    return { ...left, yes: joined(left.yes, right), no: joined(left.no, right) };
  if (typeof right === 'string') return left + right;
  return { ...right, yes: joined(left, right.yes), no: joined(left, right.no) };
}

export function namesIn(choice: Choice): string[] {
  if (typeof choice !== 'string') return [choice.yes, choice.no].flatMap(namesIn);
  return choice === '' ? [] : [choice];
}
