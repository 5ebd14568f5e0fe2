// A plain method that `(action this.save)` bound, and that can be bound where it is declared.
import type * as t from '@babel/types';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import type { FileEdit } from '../../core/usage.js';
import { isIgnoredAt } from '../../syntax/ignore-comments.js';
import { code, editorOf } from '../../syntax/script/editor.js';
import { findPair } from '../../syntax/template/template-index.js';
import { accessesOf } from '../access/accesses.js';
import { sitesOf } from '../access/template-uses.js';
import type { Located } from '../classes/modules.js';
import { classesAround, memberAround, type WholeClass } from '../classes/whole-class.js';
import { editIn } from '../services/declare.js';
import { placeOf, type Place } from '../templates/sites.js';
import { actionImport, canBecomeAction, declares, isRead } from './declarations.js';
import { goesFurther } from './handlers.js';
import { hasDecorators } from './hosts.js';
import { isEmbers, passedTo } from './names.js';
import { isLooseWord } from './senders.js';

const keyOf = ({ file, at }: Place): string => `${file} ${at}`;

/** Where the class's templates give `action` a function to bind to the instance. */
const boundPlaces = memoizeWeakly((whole: WholeClass): Set<string> => {
  const places = sitesOf(whole).flatMap((site) =>
    site.template.index.calls.flatMap(({ name, node }) => {
      const [first] = node.params;
      return name === 'action' && first && !findPair(node, 'target') ? placeOf(site, first) : [];
    }),
  );
  return new Set(places.map(keyOf));
});

function canWrap({ home }: WholeClass, member: Located): boolean {
  const { script, node } = member;
  if (/\b_?super\b/.test(script.source(node)) || isIgnoredAt(script.text, node.start ?? 0))
    return false;
  const definition = memberAround(member)?.definition.node;
  if (!definition || !canBecomeAction(home, script, definition)) return false;
  if (node.type === 'ClassMethod')
    return node.kind === 'method' && !node.decorators?.length && hasDecorators(script.text);
  return node.type === 'ObjectMethod'
    ? node.kind === 'method'
    : node.type === 'ObjectProperty' && node.value.type === 'FunctionExpression';
}

/** `action()` fixes the method's `this`, takes no assignment, and answers `send`. */
function cannotTell(whole: WholeClass, name: string): boolean {
  return (
    isRead(whole) &&
    !whole.roots.has('Route') &&
    !isEmbers(whole, name) &&
    !declares(whole, name) &&
    !goesFurther(whole, name) &&
    !passedTo(whole).has(name) &&
    accessesOf(whole, name).every(
      (each) =>
        each.name !== name ||
        each.kind === 'call' ||
        each.binding === 'maybe' ||
        (each.kind === 'read' && boundPlaces(whole).has(keyOf(each.place))),
    )
  );
}

const wrapped = memoizeWeakly((script: Located['script']) =>
  memoize((node: t.Node): FileEdit => {
    const editor = editorOf(script);
    const action = actionImport(script);
    if (node.type === 'ObjectProperty')
      return editIn(script, editor.replace(node.value, code`${action}(${node.value})`));
    const member =
      node.type === 'ObjectMethod'
        ? code`${node.key}: ${action}(${editor.functionOf(node)})`
        : code`@${action}\n${node}`;
    return editIn(script, editor.replace(node, member));
  }),
);

const bindings = memoizeWeakly((start: WholeClass) =>
  memoize((name: string): FileEdit[] | undefined => {
    // A string may name the method to a stub.
    if (!start.members.has(name) || isLooseWord(start.home, name)) return undefined;
    const classes = new Set([start]);
    const members = new Map<t.Node, Located>();
    for (const whole of classes)
      for (const member of whole.members.get(name) ?? []) {
        if (members.has(member.node)) continue;
        if (!canWrap(whole, member)) return undefined;
        members.set(member.node, member);
        for (const heir of classesAround(whole.home, member)) classes.add(heir);
      }
    if (![...classes].every((whole) => cannotTell(whole, name))) return undefined;
    return [...members.values()].map(({ script, node }) => wrapped(script)(node));
  }),
);

/** The edits that make each declaration an action. Undefined where code could tell. */
export function bindMethod(owners: WholeClass[], name: string): FileEdit[] | undefined {
  const found = owners.map((whole) => bindings(whole)(name));
  return found.every((each) => each !== undefined) ? found.flat() : undefined;
}
