// Adds tags to a node's JSDoc, or gives it one.
import type * as t from '@babel/types';
import { insert, replace, type Edit } from '../core/edits.js';
import { indentAt, lineEndAt, startsLine } from '../syntax/lines.js';
import { styleOf } from '../syntax/script/editor/style.js';
import { decoratorsOf } from '../syntax/script/nodes.js';
import { parentOf } from '../syntax/script/query.js';
import { spanOf, type Script } from '../syntax/script/script.js';
import { jsdocOf } from './jsdoc.js';

/** `tagged` holds all the nodes that get tags in this file. */
export function addTags(script: Script, node: t.Node, tags: string[], tagged: t.Node[]): Edit[] {
  const { text } = script;
  const body = parentOf(script, node);
  const members = body ? membersOfType(body) : [];
  const { start } = spanOf(node);
  if (!body || !members.includes(node) || jsdocOf(node) || startsLine(text, start))
    return [tagsEdit(text, node, tags)];

  // TypeScript reads a member's comment only at the start of a line, so each member gets a line.
  const outer = lineEndAt(text, start) + indentAt(text, spanOf(body).start);
  const inner = outer + styleOf(script).indent;
  const breakAt = (at: number, gap: string): Edit[] =>
    startsLine(text, at)
      ? []
      : [replace({ start: text.slice(0, at).trimEnd().length, end: at }, gap)];
  const own = breakAt(start, inner + tagsEdit(text, node, tags, inner).text);
  if (members.find((each) => tagged.includes(each)) !== node) return own;
  const others = members.filter((each) => !tagged.includes(each));
  // The last member gets the separator that the first one has.
  const last = members.at(-1) ?? node;
  const separator = /[;,]$/.exec(script.source(members[0] ?? node))?.[0];
  const isOpen = separator && !/[;,]$/.test(script.source(last));
  return [
    ...own,
    ...(isOpen ? [insert(spanOf(last).end, separator)] : []),
    ...others.flatMap((each) => breakAt(spanOf(jsdocOf(each) ?? each).start, inner)),
    ...breakAt(spanOf(body).end - 1, outer),
  ];
}

function membersOfType(node: t.Node): t.Node[] {
  if (node.type === 'TSInterfaceBody') return node.body;
  return node.type === 'TSTypeLiteral' || node.type === 'TSEnumDeclaration' ? node.members : [];
}

function tagsEdit(text: string, node: t.Node, tags: string[], newLine?: string): Edit {
  const comment = jsdocOf(node);
  const start = comment ? spanOf(comment).start : insertionPoint(node);
  const lineBreak = newLine ?? lineEndAt(text, start) + indentAt(text, start);
  // Nothing in a tag may end the comment or start a line.
  const safe = tags.map((tag) => tag.replace(/\s+/g, ' ').replaceAll('*/', '*\\/'));
  const lines = safe.map((tag) => `* ${tag}${lineBreak} `).join('');
  const isInline =
    /^(ExportSpecifier|VariableDeclarator)$/.test(node.type) && !startsLine(text, start);
  if (!comment && isInline) return insert(start, `/** ${safe.join(' ')} */ `);
  if (!comment) return insert(start, `/**${lineBreak} ${lines}*/${lineBreak}`);
  const { end } = spanOf(comment);
  if (startsLine(text, end - 2)) return insert(end - 2, lines);
  const words = comment.value.slice(1).trimEnd();
  const opening = /[\r\n]/.test(words) ? words : words && `${lineBreak} * ${words.trim()}`;
  return replace(spanOf(comment), `/**${opening}${lineBreak} ${lines}*/`);
}

/** Above the decorators, and above a linter's comment that must stay next to its line. */
function insertionPoint(node: t.Node): number {
  const inner = ('declaration' in node && node.declaration) || node;
  const last = node.leadingComments?.at(-1);
  const isDirective =
    last && /disable-next-line|@ts-(ignore|expect-error)|prettier-ignore/.test(last.value);
  return Math.min(
    spanOf(isDirective ? last : node).start,
    ...decoratorsOf(inner).map((decorator) => spanOf(decorator).start - 1),
  );
}
