// Adds tags to a node's JSDoc, or gives it one.
import type * as t from '@babel/types';
import { insert, replace, type Edit } from '../core/edits.js';
import { indentAt, lineEndAt, startsLine } from '../syntax/lines.js';
import { decoratorsOf } from '../syntax/script/nodes.js';
import { spanOf, type Script } from '../syntax/script/script.js';
import { jsdocOf } from './jsdoc.js';

export function addTags({ text }: Script, node: t.Node, tags: string[]): Edit {
  const comment = jsdocOf(node);
  const start = comment ? spanOf(comment).start : insertionPoint(node);
  const lineBreak = lineEndAt(text, start) + indentAt(text, start);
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
