// Writes a pattern's `after` with the captured code and the imported names in it.
import type * as t from '@babel/types';
import { contains } from '../../core/edits.js';
import { startsLine } from '../../syntax/lines.js';
import { toCode, type Code, type Hole, type Part } from '../../syntax/script/editor/code.js';
import { findNodes, parentOf } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import type { Side } from './pattern.js';

export interface Filling {
  /** The part of `after` that it takes the place of. */
  node: t.Node;
  hole: Hole;
}

const holds = (outer: t.Node, inner: t.Node): boolean => contains(spanOf(outer), spanOf(inner));

export function fill(script: Script, after: Side, given: Filling[]): Code {
  const needsLine = ({ hole }: Filling): boolean =>
    toCode(hole).parts.some(
      (part) =>
        typeof part === 'object' &&
        'old' in part &&
        (startsLine(script.text, part.old.start) ||
          /[\r\n]/.test(script.text.slice(part.old.start, part.old.end))),
    );
  let fillings = given;
  // An object that holds such code gets a line for each member. The inner ones come first.
  for (const node of findNodes(after.script, 'ObjectExpression').toReversed()) {
    const inside = fillings.filter((each) => holds(node, each.node));
    const isPlain = node.properties.every((member) => member.type === 'ObjectProperty');
    if (!isPlain || !given.some((each) => holds(node, each.node) && needsLine(each))) continue;
    const rows = node.properties.flatMap((member) => [
      '\n  ',
      ...partsOf(after, member, inside),
      ',',
    ]);
    const hole = { parts: [{ parts: ['{', ...rows, '\n}'] }] };
    fillings = [...fillings.filter((each) => !inside.includes(each)), { node, hole }];
  }
  return { parts: partsOf(after, after.root, fillings) };
}

function partsOf({ script }: Side, root: t.Node, fillings: Filling[]): Part[] {
  const { text } = script;
  const parts: Part[] = [];
  let position = spanOf(root).start;
  const own = fillings
    .filter(({ node }) => holds(root, node))
    .toSorted((a, b) => spanOf(a.node).start - spanOf(b.node).start);
  for (const { node, hole } of own) {
    const code = toCode(hole).parts;
    const parent = parentOf(script, node);
    let lead = text.slice(position, spanOf(node).start);
    position = spanOf(node).end;
    if (parent?.type === 'ObjectProperty' && parent.shorthand) lead += `${script.source(node)}: `;
    // A rest that holds nothing takes one comma with it.
    if (code.length === 0 && /,\s*$/.test(lead)) lead = lead.replace(/,\s*$/, '');
    else if (code.length === 0) position += /^\s*,\s*/.exec(text.slice(position))?.[0].length ?? 0;
    parts.push(lead, ...code);
  }
  parts.push(text.slice(position, spanOf(root).end));
  return parts.filter((part) => part !== '');
}
