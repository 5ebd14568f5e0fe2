// How a file is written, so that new code can look the same.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../../core/lazy.js';
import { indentAt, lineEndAt, startsLine } from '../../lines.js';
import { findNodes, parentOf } from '../query.js';
import { nextToken } from '../removal.js';
import { spanOf, type Script } from '../script.js';

export interface Style {
  quote: string;
  /** One level. */
  indent: string;
  semicolons: boolean;
  /** After the last item of a list that has one item on each line. */
  trailingCommas: boolean;
  /** `{ a }` rather than `{a}`. */
  braceSpacing: boolean;
  lineEnd: string;
}

/** The majority, and yes on a tie. */
const mostly = (votes: boolean[]): boolean => votes.filter(Boolean).length * 2 >= votes.length;

export const styleOf = memoizeWeakly((script: Script): Style => {
  const { text } = script;
  const all = (...types: t.Node['type'][]): t.Node[] =>
    types.flatMap((type) => findNodes(script, type));
  const parentType = (node: t.Node): string => parentOf(script, node)?.type ?? '';
  const strings = all('StringLiteral', 'DirectiveLiteral').filter(
    (node) => parentType(node) !== 'JSXAttribute' && !/['"]/.test(script.source(node).slice(1, -1)),
  );
  const statements = all(
    'ImportDeclaration',
    'ExpressionStatement',
    'ReturnStatement',
    'VariableDeclaration',
    'ClassProperty',
  ).filter((node) => !parentType(node).startsWith('For'));
  const lastItems = [
    ...findNodes(script, 'ObjectExpression').map(({ properties }) => properties.at(-1)),
    ...findNodes(script, 'ArrayExpression').map(({ elements }) => elements.at(-1)),
  ].flatMap((node) => (node && startsLine(text, spanOf(node).start) ? node : []));
  const paddings = all('ObjectExpression', 'ObjectPattern', 'ImportDeclaration').flatMap(
    (node) => /^(?:import[^{'"]*)?\{( ?)[^\s}]/.exec(script.source(node))?.[1] ?? [],
  );
  /** With no votes of its own, each match in a neighbour is one: yes if it captures. */
  const orAround = (votes: boolean[], pattern: RegExp): boolean[] =>
    votes.length > 0
      ? votes
      : script
          .neighboursOf(script.path)
          .flatMap((other) => [...other.matchAll(pattern)].map(([, mark]) => Boolean(mark)));
  return {
    quote: mostly(strings.map((node) => text[spanOf(node).start] === "'")) ? "'" : '"',
    indent: indentUnit(script),
    semicolons: mostly(statements.map((node) => text[spanOf(node).end - 1] === ';')),
    trailingCommas: mostly(
      orAround(
        lastItems.map((node) => text[nextToken(script, spanOf(node).end)] === ','),
        // The object that ends a file, as in `extend({ … })`.
        /(?:(,)|[^\s;{])\r?\n\}\);?\s*$/g,
      ),
    ),
    braceSpacing: mostly(orAround(paddings.map(Boolean), /^import[^{'"]*\{( )?[^\s}]/gm)),
    lineEnd: lineEndAt(text, 0),
  };
});

function indentUnit(script: Script): string {
  const { text } = script;
  const counts = new Map<string, number>();
  for (const type of ['BlockStatement', 'ClassBody', 'ObjectExpression'] as const) {
    for (const node of findNodes(script, type)) {
      const [first] = node.type === 'ObjectExpression' ? node.properties : node.body;
      if (!first || !startsLine(text, spanOf(first).start)) continue;
      const unit = indentAt(text, spanOf(first).start).slice(
        indentAt(text, spanOf(node).start).length,
      );
      if (unit) counts.set(unit, (counts.get(unit) ?? 0) + 1);
    }
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '  ';
}
