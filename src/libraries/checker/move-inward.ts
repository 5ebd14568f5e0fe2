// Props and keys that move inward: `InputProps={x}` → `slotProps={{ input: x }}`.
import type * as t from '@babel/types';
import type { Type } from 'typescript-7/sync';
import { editorOf } from '../../syntax/script/editor.js';
import type { Part } from '../../syntax/script/editor/code.js';
import { keyName, someNode, unwrap } from '../../syntax/script/nodes.js';
import { parentOf } from '../../syntax/script/query.js';
import { nextToken } from '../../syntax/script/removal.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { typeOfSymbol } from './answers.js';
import {
  inwardEdit,
  leavesOf,
  membersIn,
  old,
  outerSpan,
  type Holder,
  type Leaf,
  type Nest,
} from './inward-layout.js';
import { keepsMeaning, orderIn, valueOf } from './inward-order.js';
import type { Proposal, Proposer, ProposerContext, Refusal, Types, Use } from './use.js';

interface Move extends Leaf {
  use: Use;
  holder: Holder;
  path: string[];
}

export const moveInward: Proposer = (uses, context) => {
  const moves = uses.flatMap((use) => moveOf(use, uses, context) ?? []);
  const accepted = moves.filter(({ use }) => use.accepted);
  const holders = new Set(accepted.map(({ holder }) => holder));
  return [
    ...[...holders].map((holder) => accepted.filter((move) => move.holder === holder)),
    ...moves.filter(({ use }) => !use.accepted).map((move) => [move]),
  ].flatMap((together) => propose(together, holders, context));
};

function moveOf(use: Use, all: Use[], { script, types }: ProposerContext): Move | undefined {
  const wanted = use.accepted?.replacement ?? use.declaration.replacement ?? '';
  const member = parentOf(script, use.node);
  const holder = member && parentOf(script, member);
  if (use.kind !== 'prop' && use.kind !== 'key') return undefined;
  if (holder?.type !== 'JSXOpeningElement' && holder?.type !== 'ObjectExpression') return undefined;
  if (!member || !types || !/^[\w$]+(\.[\w$-]+)+$/.test(wanted)) return undefined;
  const path = wanted.split('.');
  // Code that reads the old key from such an object would find nothing there.
  const isRead =
    use.kind === 'key' &&
    all.some(
      ({ kind, name, node }) =>
        name === use.name &&
        (kind === 'member' ||
          parentOf(script, parentOf(script, node) ?? node)?.type === 'ObjectPattern'),
    );
  const value = valueCode(script, member, path.at(-1));
  if (!value || isRead) return undefined;
  // A component's signatures are quicker to ask than the one that this element resolves to.
  const declared = holder.type === 'JSXOpeningElement' ? types.propsOf(holder.name) : [];
  const isThere =
    (declared.length > 0 && declared.every((props) => exists(types, props, path))) ||
    exists(types, types.ownerOf(use.node), path);
  return isThere ? { use, member, holder, path, value } : undefined;
}

/** A JavaScript file shows no type error for a key that does not exist. */
function exists(types: Types, owner: Type | undefined, [key, ...deeper]: string[]): boolean {
  const symbol = key === undefined ? undefined : types.propertyOf(owner, key);
  if (!symbol || types.isDeprecated(symbol)) return false;
  if (deeper.length === 0) return true;
  const type = types.checker.getNonNullableType(typeOfSymbol(types.checker)(symbol));
  return type.isIntrinsicType() || type.getIndexInfos().length > 0 || exists(types, type, deeper);
}

const nameOf = (script: Script, member: t.Node): string | undefined =>
  member.type === 'JSXAttribute' ? script.source(member.name) : keyName(member);

/** What follows the new key. */
function valueCode(script: Script, member: t.Node, key?: string): Part[] | undefined {
  if (member.type === 'ObjectMethod') {
    const needsHome = someNode(member, ({ type }) => type === 'ThisExpression' || type === 'Super');
    if (member.kind !== 'method' || member.computed || member.generator || needsHome) return;
    const rest = old(nextToken(script, spanOf(member.key).end), spanOf(member).end);
    return member.async ? [': async function ', ...rest] : rest;
  }
  const value = valueOf(member);
  if (!value) return [': true'];
  // An import may be renamed in the same run, and the key must not change with it.
  if (value.type === 'Identifier' && value.name === key && !script.imports.has(key)) return [];
  // JSX text has entities and no escapes, and compilers differ on its line breaks.
  if (member.type === 'JSXAttribute' && member.value?.type === 'StringLiteral')
    return /[\r\n]/.test(script.source(value))
      ? undefined
      : [`: ${editorOf(script).string(member.value.value)}`];
  const { start, end } = outerSpan(script, value);
  const isBare = value.type === 'SequenceExpression' && start === value.start;
  return isBare ? [': (', ...old(start, end), ')'] : [': ', ...old(start, end)];
}

/** Whether the type of `value` shows that spreading it sets none of `keys`. */
function lacks(types: Types | undefined, value: t.Node, keys: string[]): boolean {
  const isWithout = (type: Type): boolean => {
    if (type.isUnionType() || type.isIntersectionType()) return type.getTypes().every(isWithout);
    if (type.isBooleanLiteralType()) return true;
    if (type.isIntrinsicType()) return /^(undefined|null)$/.test(type.intrinsicName);
    return (
      type.isObjectType() &&
      type.getIndexInfos().length + type.getCallSignatures().length === 0 &&
      keys.every((key) => !types?.propertyOf(type, key))
    );
  };
  const type = types?.typeOf(value);
  return type !== undefined && isWithout(type);
}

/** Whether a spread or a computed key in `holder` may set one of `keys`. */
function mayHide({ script, types }: ProposerContext, holder: Holder, keys: string[]): boolean {
  return membersIn(holder).some((member) =>
    'argument' in member && member.argument
      ? !lacks(types, member.argument, keys)
      : nameOf(script, member) === undefined,
  );
}

/** Puts `move` into the nest, unless something is or may be in its place. */
function place(context: ProposerContext, nest: Nest, path: string[], move: Move): boolean {
  const [key = '', ...deeper] = path;
  const base = nest.old?.value;
  const holder = base ?? (path === move.path ? move.holder : undefined);
  let same: t.Node[] = [];
  if (holder?.type === 'ObjectExpression' || holder?.type === 'JSXOpeningElement') {
    if (mayHide(context, holder, base ? [key] : [key, move.use.name])) return false;
    same = membersIn(holder).filter((member) => nameOf(context.script, member) === key);
  } else if (base && !lacks(context.types, base, [key])) return false;

  const [member] = same;
  const known = nest.inner.get(key);
  if (deeper.length === 0) {
    if (!known && !member) nest.inner.set(key, move);
    return !known && !member;
  }
  const value = member && valueOf(member);
  if ((known && !('inner' in known)) || same.length > 1 || (member && !value)) return false;
  const literal = value && unwrap(value).type === 'ObjectExpression' ? unwrap(value) : value;
  const next: Nest = known ?? { inner: new Map() };
  if (member && literal) next.old = { member, value: literal };
  const isPlaced = place(context, next, deeper, move);
  if (isPlaced) nest.inner.set(key, next);
  return isPlaced;
}

const oldValuesOf = (item: Nest | Leaf): t.Node[] =>
  'inner' in item && item.old
    ? [item.old.value, ...[...item.inner.values()].flatMap(oldValuesOf)]
    : [];

function propose(moves: Move[], busy: Set<t.Node>, context: ProposerContext): Proposal[] {
  const { script } = context;
  const holder = moves[0]?.holder;
  if (!holder) return [];
  const root: Nest = { inner: new Map() };
  const refusals = new Map<Move, Refusal>();
  for (const move of moves) {
    const key = `${move.path.join('.')}.`;
    // Of two props that want one place, neither may take it.
    const hasRival = moves.some((other) => {
      const theirs = `${other.path.join('.')}.`;
      return other !== move && (key.startsWith(theirs) || theirs.startsWith(key));
    });
    if (hasRival || !place(context, root, move.path, move)) refusals.set(move, 'already-set');
  }

  let order = membersIn(holder);
  const nests = [...root.inner].flatMap(([key, nest]) => {
    if (!('inner' in nest)) return [];
    const members = leavesOf(nest).map(({ member }) => member);
    const orderWith = (anchor: t.Node): t.Node[] =>
      order.flatMap((each) =>
        each === anchor ? orderIn(nest) : members.includes(each) ? [] : each,
      );
    const isBusy = oldValuesOf(nest).some((value) => busy.has(value));
    const anchors = nest.old ? [nest.old.member] : members;
    const anchor = anchors.find((each) => !isBusy && keepsMeaning(script, orderWith(each)));
    if (anchor) order = orderWith(anchor);
    else
      for (const move of moves.filter(({ member }) => members.includes(member)))
        refusals.set(move, isBusy ? 'already-set' : 'evaluation-order');
    return anchor ? { key, nest, anchor } : [];
  });

  const uses = moves.filter((move) => !refusals.has(move)).map(({ use }) => use);
  return [
    ...[...refusals].map(([{ use }, refusal]) => ({ uses: [use], refusal })),
    ...(uses.length > 0 ? [{ uses, edits: [inwardEdit(script, holder, nests)] }] : []),
  ];
}
