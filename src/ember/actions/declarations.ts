// One action as its classes declare it, with all the parents, mixins and heirs that share it.
import type * as t from '@babel/types';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { editorOf, type Imported } from '../../syntax/script/editor.js';
import * as nodes from '../../syntax/script/nodes.js';
import type { Script } from '../../syntax/script/script.js';
import { isIgnoredAt } from '../../syntax/ignore-comments.js';
import { accessesOf } from '../access/accesses.js';
import { classicMembers, type ClassicMember } from '../classes/class-bodies.js';
import { emberNameOf } from '../classes/ember-names.js';
import type { Located } from '../classes/modules.js';
import { classesAround, type WholeClass } from '../classes/whole-class.js';
import { isShipped } from '../project/app-script.js';
import type { EmberPackage } from '../project/package.js';
import { isOwnFile } from '../services/declare.js';

/** The `actions: { … }` of a classic class or mixin. */
export interface Hash extends ClassicMember {
  script: Script;
  object: t.ObjectExpression;
}

export interface Entry {
  hash: Hash;
  node: t.ObjectMethod | t.ObjectProperty;
}

export interface Action {
  name: string;
  classes: Set<WholeClass>;
  /** Its declarations in `actions` hashes. The others are `@action` methods already. */
  entries: Entry[];
  /** Whether each declaration is an `@action` method, or can become one. */
  canBeMethod: boolean;
}

const hashesIn = memoizeWeakly((script: Script): Hash[] =>
  classicMembers(script, 'actions').flatMap((found) => {
    const object = nodes.memberValue(found.member);
    return object?.type === 'ObjectExpression' ? { ...found, script, object } : [];
  }),
);

export function hashAt({ script, node }: Located): Hash | undefined {
  return hashesIn(script).find(({ member }) => member === node);
}

/** `@action save() {}`, or `save: action(function () {})`. */
export function isActionMethod({ project }: EmberPackage, { script, node }: Located): boolean {
  const value = nodes.memberValue(node);
  return [...nodes.decoratorsOf(node), ...(nodes.isCall(value) ? [value.callee] : [])].some(
    (each) => emberNameOf(project, { script, node: each }) === 'action',
  );
}

export function entriesOf({ members }: WholeClass, name: string): Entry[] {
  return (members.get('actions') ?? []).flatMap((member) => {
    const hash = hashAt(member);
    return (hash?.object.properties ?? []).flatMap((node) =>
      hash && node.type !== 'SpreadElement' && nodes.keyName(node) === name ? { hash, node } : [],
    );
  });
}

export function actionMethodsOf({ home, members }: WholeClass, name: string): Located[] {
  return (members.get(name) ?? []).filter((member) => isActionMethod(home, member));
}

export function declares(whole: WholeClass, name: string): boolean {
  return entriesOf(whole, name).length + actionMethodsOf(whole, name).length > 0;
}

/** An app that installs the addon may extend the class, and override the action in a hash. */
export function isPublic(home: EmberPackage, path: string): boolean {
  const own = home.project.packageOf(path);
  return isShipped(own, path) && !own.host();
}

export const isPublicClass = ({ home, definition }: WholeClass): boolean =>
  definition !== undefined && isPublic(home, definition.script.path);

/** Whether a new action can be written into the class that `definition` makes. */
export function canHoldAction(home: EmberPackage, script: Script, definition: t.Node): boolean {
  // Ember's types do not know `action()` as a function.
  const isUnfit =
    nodes.isCall(definition) &&
    (nodes.calleeName(definition) === 'reopen' || /\.g?ts$/.test(script.path));
  return !isUnfit && isOwnFile(home, script.path);
}

/** Whether a function that the class has already can be wrapped in `action()`. */
export function canBecomeAction(home: EmberPackage, script: Script, definition: t.Node): boolean {
  return canHoldAction(home, script, definition) && !isPublic(home, script.path);
}

/** It takes another name where any variable in the file would shadow it. */
export const actionImport = (script: Script): Imported =>
  editorOf(script).imported('@ember/object', 'action', {
    at: script.imports.has('action') ? script.ast.program : undefined,
  });

function canMove(home: EmberPackage, { hash, node }: Entry): boolean {
  const { script, call, object } = hash;
  const value = nodes.memberValue(node);
  return (
    nodes.isFunction(value) &&
    (node.type === 'ObjectProperty' || node.kind === 'method') &&
    // Ember gives `_super` to a function in the hash, and not to one inside `action()`.
    !script.source(node).includes('_super') &&
    object.properties.filter((each) => nodes.keyName(each) === nodes.keyName(node)).length === 1 &&
    canBecomeAction(home, script, call) &&
    !isIgnoredAt(script.text, node.start ?? 0)
  );
}

/** Whether a spread, a computed key or a hash from elsewhere may hold actions of any name. */
export const hidesActions = ({ members }: WholeClass): boolean =>
  !(members.get('actions') ?? []).every((member) =>
    hashAt(member)?.object.properties.every((each) => nodes.keyName(each) !== undefined),
  );

/** The actions that code may replace at run time. Undefined where that may be any. */
const replacedActions = memoizeWeakly((whole: WholeClass): string[] | undefined => {
  const names = accessesOf(whole, 'actions')
    .filter(({ name }) => name === 'actions')
    .flatMap(({ kind, node }) => {
      const found = [...lineAt(node).matchAll(REPLACES_ACTION)].map(([, a, b]) => a ?? b);
      return kind === 'write' ? [undefined] : found;
    });
  return !hidesActions(whole) && names.every((name) => name !== undefined) ? names : undefined;
});

export function mayBeReplaced(whole: WholeClass, name: string): boolean {
  if (isPublicClass(whole) && entriesOf(whole, name).length > 0) return true;
  return replacedActions(whole)?.includes(name) !== false;
}

/** An assignment, `set('actions.save', …)`, or a call such as `stub(this.actions, 'save')`. */
const REPLACES_ACTION =
  /\bactions(?:\.(\w+)|\[.*\]) *=[^=]|(?:['"`]actions\.|\.actions, *['"]?)(?:([\w-]+)['"])?/g;

function lineAt(place: Located | undefined): string {
  return place?.script.text.slice(place.node.start ?? 0).split('\n', 1)[0] ?? '';
}

/** What ember-cp-validations' `buildValidations` makes: a mixin with no actions. */
function isValidations(part: WholeClass['unread'][number]): boolean {
  if (typeof part === 'string' || !nodes.isCall(part.node)) return false;
  const imported = part.script.imports.get(nodes.dottedName(part.node.callee) ?? '');
  return imported?.source === 'ember-cp-validations' && imported.name === 'buildValidations';
}

export const hasValidations = ({ unread }: WholeClass): boolean => unread.some(isValidations);

/** Ember's own classes hide no action. Any other that cannot be read may. */
export function isRead({ unread }: WholeClass): boolean {
  return unread.every((each) =>
    typeof each === 'string' ? /^(@ember\/|Ember\.)/.test(each) : isValidations(each),
  );
}

const known = memoizeWeakly<WholeClass, Map<string, Action>>(() => new Map());

/** Undefined where the class declares no action of that name. */
export function actionOf(start: WholeClass, name: string): Action | undefined {
  if (!declares(start, name)) return undefined;
  const found = known(start).get(name);
  if (found) return found;
  const { home } = start;
  const classes = new Set([start]);
  const entries = new Map<t.Node, Entry>();
  const heirsOf = memoize((node: t.Node) =>
    memoize((script: Script) => classesAround(home, { script, node })),
  );
  for (const whole of classes) {
    const own = entriesOf(whole, name);
    for (const entry of own) entries.set(entry.node, entry);
    const places = own.map(({ hash }): Located => ({ script: hash.script, node: hash.member }));
    for (const { script, node } of [...places, ...actionMethodsOf(whole, name)])
      for (const heir of heirsOf(node)(script)) classes.add(heir);
  }
  const canBeMethod =
    [...entries.values()].every((entry) => canMove(home, entry)) &&
    [...classes].every(
      (whole) =>
        !mayBeReplaced(whole, name) &&
        (entries.size === 0 || (isRead(whole) && whole.base !== 'glimmer-component')),
    );
  const action = { name, classes, entries: [...entries.values()], canBeMethod };
  for (const whole of classes) known(whole).set(name, action);
  return action;
}
