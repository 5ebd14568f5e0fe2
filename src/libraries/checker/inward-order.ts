// The order in which values are evaluated once some have moved inward, and whether it matters.
import type * as t from '@babel/types';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { commute, purityOf, type Purity } from '../../syntax/script/values.js';
import { leavesOf, type Leaf, type Nest } from './inward-layout.js';

export function valueOf(member: t.Node): t.Node | undefined {
  if ('argument' in member) return member.argument ?? undefined;
  if (member.type !== 'JSXAttribute' && member.type !== 'ObjectProperty') return undefined;
  const { value } = member;
  return value?.type === 'JSXExpressionContainer' ? value.expression : (value ?? undefined);
}

/** Spreading an object only reads it. */
function purity(script: Script, node: t.Node | undefined): Purity {
  if (!node) return 'constant';
  if (node.type !== 'ObjectExpression') return purityOf(script, node);
  const all = node.properties.flatMap((member) => [
    memberPurity(script, member),
    'computed' in member && member.computed ? purityOf(script, member.key) : 'constant',
  ]);
  return (['effect', 'read'] as const).find((each) => all.includes(each)) ?? 'constant';
}

function memberPurity(script: Script, member: t.Node): Purity {
  const own = purity(script, valueOf(member));
  return 'argument' in member && own === 'constant' ? 'read' : own;
}

/** The members whose values a nest holds, in the order in which they will be evaluated. */
export function orderIn({ old: base, inner }: Nest): t.Node[] {
  const items = [...inner.values()];
  const membersOf = (item: Nest | Leaf): t.Node[] =>
    'inner' in item ? orderIn(item) : [item.member];
  const added = items.filter((item) => !('inner' in item && item.old));
  const early = added.filter(
    (item) => (leavesOf(item)[0]?.member.start ?? 0) < (base?.member.start ?? 0),
  );
  const kept =
    base?.value.type === 'ObjectExpression'
      ? base.value.properties.flatMap((member) => {
          const grown = items.find((item) => 'inner' in item && item.old?.member === member);
          return grown ? membersOf(grown) : member;
        })
      : base
        ? [base.member]
        : [];
  return [
    ...early.flatMap(membersOf),
    ...kept,
    ...added.filter((item) => !early.includes(item)).flatMap(membersOf),
  ];
}

/** Whether all members that have swapped places may do so. */
export function keepsMeaning(script: Script, order: t.Node[]): boolean {
  return order.every((member, index) =>
    order
      .slice(index + 1)
      .filter((later) => spanOf(later).start < spanOf(member).start)
      .every((later) => commute(memberPurity(script, member), memberPurity(script, later))),
  );
}
