// Moves actions out of their hashes, and removes the hashes that Ember can do without.
import type * as t from '@babel/types';
import { contains, replace, type Edit, type Span } from '../../core/edits.js';
import { groupBy } from '../../core/groups.js';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import type { FileEdit } from '../../core/usage.js';
import { editorOf } from '../../syntax/script/editor.js';
import { code } from '../../syntax/script/editor/code.js';
import { entriesOf } from '../../syntax/script/editor/lists.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import { spanOf } from '../../syntax/script/script.js';
import { readClass } from '../classes/classes.js';
import { resolveValue, type Located } from '../classes/modules.js';
import { familyScripts, scriptsMatching } from '../classes/scripts.js';
import { classesAround, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { editIn, isOwnFile } from '../services/declare.js';
import { actionImport, hashAt, type Action, type Entry, type Hash } from './declarations.js';
import { eventEdits } from './event-parameter.js';
import type { Naming } from './names.js';

const KEPT = '// Ember needs this hash to merge the actions of mixins and classes correctly.';

const isMixin = ({ definition }: WholeClass): boolean =>
  nodes.isCall(definition?.node) && nodes.calleeName(definition.node) === 'create';

/** The arguments of each `reopen`, under the class that it changes. */
const reopenings = memoizeWeakly((home: EmberPackage) => {
  const found = scriptsMatching(home, familyScripts(home), /\.reopen\(/).flatMap((script) =>
    findNodes(script, 'CallExpression').flatMap(({ callee, arguments: added }) => {
      if (!nodes.isMember(callee) || nodes.keyName(callee) !== 'reopen') return [];
      const target = resolveValue(home.project, { script, node: callee.object });
      return added.map((node) => ({ script, node, target }));
    }),
  );
  return groupBy(found, ({ target }) => (typeof target === 'string' ? [] : [target.node]));
});

/** The hashes that one `extend` merges, the last applied first. Ember merges a `reopen` with them. */
function mergedBy({ definition, home }: WholeClass): Hash[] {
  if (!definition || !nodes.isCall(definition.node)) return [];
  const { project } = home;
  const added: Located[] = [
    ...definition.node.arguments.map((node) => ({ ...definition, node })),
    ...(reopenings(home).get(definition.node) ?? []),
  ];
  return added.toReversed().flatMap((each) => {
    const { members } = readClass(project, resolveValue(project, each));
    return (members.get('actions') ?? []).flatMap((member) => hashAt(member) ?? []);
  });
}

/**
 * `action()` writes into the `actions` that the class has at that moment. A hash that the same
 * `extend` applies later replaces those, and a mixin's lone hash is shared with its other classes.
 */
function removable(home: EmberPackage, emptied: Hash[]): Set<Hash> {
  const going = new Set(emptied);
  const usersOf = memoize(({ script, member }: Hash) =>
    classesAround(home, { script, node: member }).filter((whole) => !isMixin(whole)),
  );
  const merged = memoize(mergedBy);
  const isNeeded = (hash: Hash): boolean =>
    usersOf(hash).some((whole) => {
      const all = merged(whole);
      const staying = all.filter((each) => !going.has(each));
      const first = staying.at(-1);
      if (!first || !all.includes(hash)) return false;
      if (all.indexOf(first) < all.indexOf(hash)) return true;
      const inherits =
        whole.roots.has('Route') || whole.members.get('actions')?.length !== all.length;
      const isShared = usersOf(first).length > 1 || !isOwnFile(home, first.script.path);
      return staying.length === 1 && !inherits && isShared;
    });
  for (let needed; (needed = [...going].find(isNeeded));) going.delete(needed);
  return going;
}

/** The comments on and in the hash, less those that the actions in `carried` take along. */
function looseComments({ script, body, member, object }: Hash, carried: t.Node[]): Span[] {
  const listed = (node: t.ObjectExpression): ReturnType<typeof entriesOf> =>
    entriesOf(script, { ...spanOf(node), kind: 'object', items: node.properties });
  const whole = listed(body).find(({ node }) => node === member) ?? spanOf(member);
  const taken = [
    ...listed(object).filter(({ node }) => node && carried.includes(node)),
    ...object.properties.map(spanOf),
  ];
  return (script.ast.comments ?? [])
    .map(spanOf)
    .filter((span) => contains(whole, span) && !taken.some((each) => contains(each, span)));
}

function editHash(hash: Hash, names: Map<t.Node, string>, isRemoved: boolean): Edit[] {
  const { script, body, member, object } = hash;
  const editor = editorOf(script);
  const action = actionImport(script);
  const loose = looseComments(hash, object.properties);
  const moves = object.properties.flatMap((node, index) => {
    const name = names.get(node);
    if (name === undefined || node.type === 'SpreadElement') return [];
    const fn = node.type === 'ObjectMethod' ? editor.functionOf(node) : node.value;
    const as = code`${name}: ${action}(${fn})`;
    // Only after the hash does `action()` add to it.
    const position = { after: member };
    // Comments that stand apart keep their place among the actions.
    const isLast = index === object.properties.length - 1;
    const isHere = ({ start }: Span): boolean =>
      start >= (object.properties[index - 1]?.end ?? 0) && (isLast || start < spanOf(node).start);
    if (!isRemoved || !loose.some(isHere))
      return editor.moveMember(node, body, { ...position, as });
    const others = object.properties.filter((each) => each !== node);
    const gapAfter = ({ end }: Span): string =>
      /^[ \t]*\r?\n[ \t]*\r?\n/.test(script.text.slice(end)) ? '\n\n' : '\n';
    const commented = looseComments(hash, others)
      .filter((span) => !loose.some(({ start }) => start === span.start) || isHere(span))
      .reduceRight((rest, span) => ({ parts: [{ old: span }, gapAfter(span), ...rest.parts] }), as);
    return [editor.removeMember(node), editor.addMember(body, commented, position)];
  });
  if (isRemoved) return [...moves, editor.removeMember(member)];
  const isEmpty = object.properties.every((node) => names.has(node));
  if (!isEmpty || loose.length > 0) return moves;
  // `replace` would save the comments in the actions, which have moved with them.
  const empty = editor.addMember(body, code`${KEPT}\nactions: {}`, { after: member });
  return [empty, ...moves, editor.removeMember(member)];
}

/** The `@method` tag in the comment above an action follows its new name. */
function tagEdits({ hash: { script }, node }: Entry, from: string, to: string): Edit[] {
  const comment = node.leadingComments?.at(-1);
  if (!comment || from === to) return [];
  const { start, end } = spanOf(comment);
  const tag = /(?<=@method +)[\w-]+/.exec(script.text.slice(start, end));
  if (tag?.[0] !== from) return [];
  return [replace({ start: start + tag.index, end: start + tag.index + from.length }, to)];
}

/** For each action, the edits of all the hashes that must change with its own. */
export function classEdits(
  home: EmberPackage,
  moved: Map<Action, Naming>,
): (actions: Action[]) => FileEdit[] {
  const names = new Map<t.Node, string>();
  const actionsIn = new Map<Hash, Action[]>();
  for (const [action, { name }] of moved)
    for (const { hash, node } of action.entries) {
      names.set(node, name);
      actionsIn.set(hash, [...(actionsIn.get(hash) ?? []), action]);
    }
  const going = removable(
    home,
    [...actionsIn.keys()].filter(({ object }) =>
      object.properties.every((each) => names.has(each)),
    ),
  );
  const editOf = memoize((hash: Hash) =>
    editIn(hash.script, ...editHash(hash, names, going.has(hash))),
  );
  return (wanted) => {
    const actions = new Set(wanted);
    const hashes = new Set<Hash>();
    for (const { entries } of actions)
      for (const { hash } of entries) {
        hashes.add(hash);
        for (const other of actionsIn.get(hash) ?? []) actions.add(other);
      }
    const renames = [...actions].flatMap((action) => {
      const { name = '', senders = [] } = moved.get(action) ?? {};
      return senders.map(({ script, node }) =>
        editIn(script, editorOf(script).replace(node, editorOf(script).string(name))),
      );
    });
    const inEntries = [...actions].flatMap((action) => {
      const { name = action.name, effects = [] } = moved.get(action) ?? {};
      return action.entries.map((entry) =>
        editIn(
          entry.hash.script,
          ...eventEdits(entry, effects),
          ...tagEdits(entry, action.name, name),
        ),
      );
    });
    return [...[...hashes].map(editOf), ...renames, ...inEntries];
  };
}
