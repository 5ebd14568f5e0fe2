// Writes a tag or an object literal anew, with some of its members moved into one of the others.
import type * as t from '@babel/types';
import { contains, type Edit, type Span } from '../../core/edits.js';
import { indentAt, startsLine } from '../../syntax/lines.js';
import { editorOf } from '../../syntax/script/editor.js';
import { draftOf, type Code, type Part } from '../../syntax/script/editor/code.js';
import { entriesOf, type Entry } from '../../syntax/script/editor/lists.js';
import { nextToken } from '../../syntax/script/removal.js';
import { spanOf, type Script } from '../../syntax/script/script.js';

export type Holder = t.JSXOpeningElement | t.ObjectExpression;

/** A member that moves, with the code that follows its new key. */
export interface Leaf {
  member: t.Node;
  value: Part[];
}

/** An object that takes members in. It is new, or the value of a member that is there. */
export interface Nest {
  old?: { member: t.Node; value: t.Node };
  inner: Map<string, Nest | Leaf>;
}

interface Row {
  code: Part[];
  above: Span[];
  behind: Span[];
  isComment?: boolean;
  isSetApart?: boolean;
}

/** Prettier's default. */
const WIDTH = 80;

const hasBreak = (text: string): boolean => /[\r\n]/.test(text);
export const old = (start: number, end: number): Part[] =>
  start < end ? [{ old: { start, end } }] : [];

export const membersIn = (holder: Holder): t.Node[] =>
  holder.type === 'ObjectExpression' ? holder.properties : holder.attributes;

export const leavesOf = (item: Nest | Leaf): Leaf[] =>
  'inner' in item ? [...item.inner.values()].flatMap(leavesOf) : [item];

/** The span of an expression with its parentheses. */
export function outerSpan(script: Script, node: t.Node): Span {
  const span = spanOf(node);
  const start = node.extra?.parenthesized ? Number(node.extra.parenStart) : span.start;
  let { end } = span;
  for (let at = start; at < span.start; at = nextToken(script, at + 1))
    end = nextToken(script, end) + 1;
  return { start, end };
}

/** What lies between the braces, or between a tag's name and its end. */
function insideOf(script: Script, holder: Holder): Span {
  const { start, end } = spanOf(holder);
  if (holder.type === 'ObjectExpression') return { start: start + 1, end: end - 1 };
  return {
    start: spanOf(holder.typeParameters ?? holder.typeArguments ?? holder.name).end,
    end: holder.selfClosing ? script.text.lastIndexOf('/', end - 1) : end - 1,
  };
}

function entriesIn(script: Script, holder: Holder): Entry[] {
  const { start, end } = insideOf(script, holder);
  const items = membersIn(holder);
  return entriesOf(script, { start: start - 1, end: end + 1, items, kind: 'object' });
}

/** Each nest stands where its old member does, or else in the place of its anchor. */
export function inwardEdit(
  script: Script,
  holder: Holder,
  nests: { key: string; nest: Nest; anchor: t.Node }[],
): Edit {
  const { text } = script;
  const editor = editorOf(script);
  const entries = entriesIn(script, holder);
  const inside = insideOf(script, holder);
  const isTag = holder.type === 'JSXOpeningElement';

  /** The comments of the entry that `kept` does not hold go above and behind the code. */
  function rowOf(entry: Entry | undefined, code: Part[], kept: Span[]): Row {
    const comments = (script.ast.comments ?? [])
      .map(spanOf)
      .filter((each) => entry && contains(entry, each) && !kept.some((s) => contains(s, each)));
    const isBehind = ({ start }: Span): boolean =>
      start >= (entry?.itemEnd ?? 0) ||
      (start >= (kept.at(-1)?.end ?? Infinity) && text.startsWith('/*', start));
    return {
      code,
      above: comments.filter((each) => !isBehind(each)),
      behind: comments.filter(isBehind),
    };
  }

  function newRow(key: string, item: Nest | Leaf, indent: number): Row {
    const name = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) ? key : editor.string(key);
    if ('inner' in item)
      return rowOf(undefined, [`${name}: `, objectOf(item, indent, name.length + 3)], []);
    const kept = item.value.flatMap((part) =>
      typeof part === 'object' && 'old' in part ? part.old : [],
    );
    const entry = entries.find(({ node }) => node === item.member);
    return rowOf(entry, [name, ...item.value], kept);
  }

  /** The old member with a new value. */
  function grown(nest: Nest, { member, value }: NonNullable<Nest['old']>, indent: number): Part[] {
    const { start, end } = spanOf(member);
    const span = outerSpan(script, value);
    const lead =
      span.start === start
        ? [`${script.source(value)}: `]
        : old(start, value.type === 'ObjectExpression' ? spanOf(value).start : span.start);
    const after = old(value.type === 'ObjectExpression' ? spanOf(value).end : span.end, end);
    return [...lead, objectOf(nest, indent, span.start - start + 1), ...after];
  }

  function oldRows({ old: base, inner }: Nest, indent: number): Row[] {
    if (!base) return [];
    if (base.value.type !== 'ObjectExpression') {
      const { start, end } = outerSpan(script, base.value);
      return [rowOf(undefined, ['...', ...old(start, end)], [])];
    }
    return entriesIn(script, base.value).map((entry, index, all): Row => {
      const gap = text.slice(all[index - 1]?.end ?? entry.start, entry.start);
      const isSetApart = /\n[ \t\r]*\n/.test(gap);
      if (!entry.node)
        return {
          ...rowOf(undefined, old(entry.start, entry.end), []),
          isComment: true,
          isSetApart,
        };
      const span = spanOf(entry.node);
      const nest = [...inner.values()].find(
        (each): each is Nest => 'inner' in each && each.old?.member === entry.node,
      );
      const code = nest?.old ? grown(nest, nest.old, indent) : old(span.start, span.end);
      return { ...rowOf(entry, code, [span]), isSetApart };
    });
  }

  /** `taken` is the room that the rest of its line needs. */
  function objectOf(nest: Nest, indent: number, taken: number): Code {
    const deeper = indent + editor.style.indent.length;
    const added = [...nest.inner].filter(([, item]) => !('inner' in item && item.old));
    const isEarly = ([, item]: [string, Nest | Leaf]): boolean =>
      (leavesOf(item)[0]?.member.start ?? 0) < (nest.old?.member.start ?? 0);
    const rows = [
      ...added.filter(isEarly).map(([key, item]) => newRow(key, item, deeper)),
      ...oldRows(nest, deeper),
      ...added.filter((each) => !isEarly(each)).map(([key, item]) => newRow(key, item, deeper)),
    ];
    const parts = rows.flatMap(({ code }, index) => [index > 0 ? ', ' : '{ ', ...code]);
    const inline = { parts: [...parts, ' }'] };
    const draft = draftOf(text, inline);
    const isTall =
      hasBreak(draft + (nest.old ? script.source(nest.old.value) : '')) ||
      indent + taken + draft.length > WIDTH ||
      rows.some(({ above, behind, isComment }) => isComment ?? above.length + behind.length > 0);
    if (!isTall) return inline;
    const lines = rows.flatMap(({ code, above, behind, isComment, isSetApart }) => [
      isSetApart ? '\n\n  ' : '\n  ',
      ...above.flatMap((span) => [{ old: span }, '\n  ']),
      ...code,
      ...(isComment ? [] : [',']),
      ...behind.flatMap((span) => [' ', { old: span }]),
    ]);
    return { parts: ['{', ...lines, '\n}'] };
  }

  const base = indentAt(text, spanOf(holder).start);
  /** A line break is written anew, so that what follows keeps its own indentation. */
  function gapParts({ start, end }: Span): Part[] {
    const lines = text.slice(start, end).split(/\r\n?|\n/);
    const indent = lines.at(-1) ?? '';
    if (lines.length === 1 || !indent.startsWith(base)) return old(start, end);
    return ['\n'.repeat(lines.length - 1), ...old(end - indent.length + base.length, end)];
  }

  function entryParts(entry: Entry, hasComma: boolean): Part[] {
    const { node, start, end, itemEnd, comma } = entry;
    const found = nests.find(({ anchor }) => anchor === node);
    const tail =
      comma === undefined || hasComma
        ? old(itemEnd, end)
        : [...old(itemEnd, comma), ...old(comma + 1, end)];
    if (!found || !node) return [...old(start, itemEnd), ...tail];
    const { key, nest } = found;
    // A member that shares its line is left on it, however long that gets.
    const indent = startsLine(text, start) ? indentAt(text, start).length : -Infinity;
    if (nest.old)
      return [...old(start, spanOf(node).start), ...grown(nest, nest.old, indent), ...tail];
    const object = objectOf(nest, indent, key.length + 3);
    return isTag ? [`${key}={`, object, '}'] : [`${key}: `, object, ...(hasComma ? [','] : [])];
  }

  const gone = nests
    .flatMap(({ nest }) => leavesOf(nest).map(({ member }) => member))
    .filter((member) => !nests.some(({ anchor }) => anchor === member));
  const staying = entries.filter(({ node }) => !node || !gone.includes(node));
  const last = staying.findLast(({ node }) => node);
  const endsInComma = entries.findLast(({ node }) => node)?.comma !== undefined;
  const gapAt = (index: number): Span => ({
    start: entries[index - 1]?.end ?? inside.start,
    end: entries[index]?.start ?? inside.end,
  });
  const gapBefore = (index: number, previous: Entry | undefined): Part[] => {
    const [own, first] = [gapAt(index), gapAt(previous ? entries.indexOf(previous) + 1 : 0)];
    const followsComment = previous && previous.end > (previous.comma ?? previous.itemEnd) + 1;
    const needsBreak =
      !hasBreak(text.slice(own.start, own.end)) &&
      (index < entries.length || followsComment || !previous?.node);
    return gapParts(!previous || needsBreak ? first : own);
  };
  const parts = [
    ...old(spanOf(holder).start, inside.start),
    ...staying.flatMap((entry, index) => [
      ...gapBefore(entries.indexOf(entry), staying[index - 1]),
      ...entryParts(entry, entry !== last || endsInComma),
    ]),
    ...gapBefore(entries.length, staying.at(-1)),
    ...old(inside.end, spanOf(holder).end),
  ];
  return editor.replace(holder, { parts });
}
