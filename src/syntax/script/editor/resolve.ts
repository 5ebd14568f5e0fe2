// Turns the edits of one step, an editor's and plain ones, into plain edits.
import type * as t from '@babel/types';
import type { Edit } from '../../../core/edits.js';
import { isFunction } from '../nodes.js';
import type { Script } from '../script.js';
import { nodeAt, type NodeRef } from './code.js';
import { asBody, bodySplice } from './members.js';
import { isScriptEdit, type ImportChanges, type Operation } from './operations.js';
import { declarationSplice, prependSplice, removalSplices } from './statements.js';
import { replacement } from './write-code.js';
import { Writer, type Splice } from './writer.js';

export function resolveEdits(
  script: Script,
  edits: readonly Edit[],
): { plain: Edit[]; imports: ImportChanges } {
  const distinct = new Map(
    edits.filter(isScriptEdit).map(({ operation }) => [JSON.stringify(operation), operation]),
  );
  if (distinct.size === 0) return { plain: [...edits], imports: { added: [], dropped: [] } };
  const all = <Kind extends Operation['kind']>(kind: Kind): Extract<Operation, { kind: Kind }>[] =>
    [...distinct.values()].filter(
      (each): each is Extract<Operation, { kind: Kind }> => each.kind === kind,
    );
  const find = (ref: NodeRef): t.Node => nodeAt(script, ref);
  const [added, removed, prepended, declared] = [
    all('add-member'),
    all('remove-member'),
    all('prepend'),
    all('declare'),
  ];
  const bodies = new Set([...added, ...removed].map(({ body }) => find(body)));
  const functions = new Set(prepended.map(({ fn }) => find(fn)).filter(isFunction));

  const splices: Splice[] = [
    ...(declared.length > 0
      ? [
          declarationSplice(
            script,
            declared.map(({ code }) => code),
          ),
        ]
      : []),
    ...[...functions].map((node) =>
      prependSplice(
        script,
        node,
        prepended.filter(({ fn }) => find(fn) === node).map(({ code }) => code),
      ),
    ),
    ...[...bodies].map((node) =>
      bodySplice(
        script,
        asBody(node),
        removed.filter(({ body }) => find(body) === node).map(({ member }) => find(member)),
        added.filter(({ body }) => find(body) === node),
      ),
    ),
    ...removalSplices(
      script,
      all('remove-statement').map(({ node }) => find(node)),
    ),
    ...all('replace').map(({ node, code }) => replacement(script, find(node), code)),
    ...edits
      .filter((edit) => !isScriptEdit(edit))
      .map(({ start, end, text }): Splice => ({
        start,
        end,
        kind: 'plain',
        write: (out) => out.text(text),
      })),
  ];
  const writer = new Writer(script, splices);
  const plain = writer.edits();
  const requests = [...all('add-import').map(({ request }) => request), ...writer.requests];
  return { plain, imports: { added: requests, dropped: all('drop-import') } };
}
