// The members of a class body or an object literal.
import type * as t from '@babel/types';
import { lineEndAt } from '../../lines.js';
import { parentOf } from '../query.js';
import { spanOf, type Script } from '../script.js';
import { draftOf, nodeAt, spansIn } from './code.js';
import { entriesOf, listSplice, type Addition, type List } from './lists.js';
import type { AddMember } from './operations.js';
import { rescueComments, writeCode } from './write-code.js';
import type { Splice } from './writer.js';

export type Body = t.ClassBody | t.ObjectExpression;

export function asBody(node: t.Node | undefined): Body {
  if (node?.type === 'ClassBody' || node?.type === 'ObjectExpression') return node;
  if (node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression') return node.body;
  throw new Error(`only a class or an object literal has members, and this is a ${node?.type}`);
}

function listOf(body: Body): List {
  return body.type === 'ClassBody'
    ? { ...spanOf(body), kind: 'class', items: body.body }
    : { ...spanOf(body), kind: 'object', items: body.properties };
}

export function bodySplice(
  script: Script,
  body: Body,
  removed: t.Node[],
  added: AddMember[],
): Splice {
  const additions = added.map((each) => additionOf(script, body, each));
  return listSplice(script, listOf(body), removed, additions);
}

function additionOf(script: Script, body: Body, added: AddMember): Addition {
  const { code, position, origin, joins } = added;
  const member = origin && nodeAt(script, origin);
  const entry =
    member &&
    entriesOf(script, listOf(asBody(parentOf(script, member)))).find(({ node }) => node === member);
  const lead = origin && entry && { start: entry.start, end: origin.start };
  const tail = entry && {
    start: entry.comma === undefined ? entry.itemEnd : entry.comma + 1,
    end: entry.end,
  };
  const hasComments = [lead, tail].some((span) => span && span.start < span.end);
  const isTall = /[\r\n]/.test(draftOf(script.text, code));
  return {
    position: typeof position === 'string' ? position : nodeAt(script, position),
    isTall,
    joins,
    needsLine: isTall || hasComments,
    write(out, comma) {
      const indent = out.indent();
      if (lead && lead.start < lead.end) {
        const text = script.text.slice(lead.start, lead.end);
        const comments = text.trimEnd();
        out.carry({ start: lead.start, end: lead.start + comments.length });
        const isAbove = /[\r\n]/.test(text.slice(comments.length));
        out.text(isAbove ? lineEndAt(script.text, lead.start) + indent : ' ');
      }
      const mark = out.mark();
      writeCode(out, code, body.type);
      if (entry && origin)
        rescueComments(
          out,
          mark,
          indent,
          { start: origin.start, end: entry.comma ?? origin.end },
          spansIn(code),
        );
      out.text(comma);
      if (tail) out.text(script.text.slice(tail.start, tail.end).replace(/^\s*;/, ''));
    },
  };
}
