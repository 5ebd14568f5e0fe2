// A class with all that builds it in one app: parents, mixins, `reopen` anywhere, and its heirs.
import type * as t from '@babel/types';
import { groupBy } from '../../core/groups.js';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import type { EmberPackage } from '../project/package.js';
import { readClass, type EmberClass } from './classes.js';
import { canonicalName } from './ember-names.js';
import { resolveExport, resolveValue, type Located, type Value } from './modules.js';
import { importersOf, runningScripts, scriptsMatching } from './scripts.js';
import { unreadChanges } from './unread-changes.js';

export interface WholeClass extends EmberClass {
  /** The package whose app runs the class. */
  home: EmberPackage;
  /** The expression that makes the class. Undefined for one that Ember generates. */
  definition?: Located;
  /** The name that Ember generates it for, such as `controller:posts`. */
  generatedFor?: string;
  /** Ember's classes that it descends from: `Component`, `Route`, `Controller`, `Service`… */
  roots: Set<string>;
}

interface Reopening {
  target: Value;
  added: Located[];
}

/** `X.reopen(…)`, `X.prototype.reopen(…)` and `Object.assign(X.prototype, …)`. */
const reopenings = memoizeWeakly((home: EmberPackage): Reopening[] =>
  scriptsMatching(home, runningScripts(home), /\.reopen\(|\.prototype\s*,/).flatMap((script) =>
    findNodes(script, 'CallExpression').flatMap((call): Reopening[] => {
      const { callee } = call;
      const isReopen = nodes.isMember(callee) && nodes.keyName(callee) === 'reopen';
      const [subject, ...added] = isReopen ? [callee.object, ...call.arguments] : call.arguments;
      const isPrototype = nodes.isMember(subject) && nodes.keyName(subject) === 'prototype';
      if (!subject || !(isReopen || (isPrototype && nodes.calleeName(call) === 'assign')))
        return [];
      const target = resolveValue(home.project, {
        script,
        node: isPrototype ? subject.object : subject,
      });
      return [{ target, added: added.map((node) => ({ script, node })) }];
    }),
  ),
);

const known = memoizeWeakly<EmberPackage, Map<t.Node | string, WholeClass>>(() => new Map());

/** `start` may also be the name of one of Ember's classes, such as `Ember.Controller`. */
export function wholeClass(home: EmberPackage, start: Value): WholeClass {
  const key = typeof start === 'string' ? start : start.node;
  const whole = known(home).get(key) ?? assemble(home, start);
  known(home).set(key, whole);
  return whole;
}

/** The class that a file exports by default. */
export function wholeClassAt(home: EmberPackage, path: string): WholeClass {
  return wholeClass(home, resolveExport(home.project, path, 'default'));
}

const generated = memoizeWeakly((home: EmberPackage) =>
  memoize((fullName: string): WholeClass => {
    const root = fullName.replace(
      /^(.)(\w*):.*/s,
      (_, a: string, b: string) => a.toUpperCase() + b,
    );
    return { ...wholeClass(home, `Ember.${root}`), generatedFor: fullName };
  }),
);

/** The class that Ember makes for a controller, route or component that has no file. */
export function generatedClass(home: EmberPackage, fullName: string): WholeClass {
  return generated(home)(fullName);
}

const unreadByTarget = memoizeWeakly((home: EmberPackage) =>
  memoize((isOwn: boolean) =>
    groupBy(unreadChanges(home, isOwn), ({ target }): (t.Node | string | undefined)[] => [
      typeof target === 'string' ? canonicalName(target) : target.node,
    ]),
  ),
);

function assemble(home: EmberPackage, start: Value): WholeClass {
  const { project } = home;
  const own = readClass(project, start);
  const roots = new Set(own.externals.flatMap((name) => canonicalName(name) ?? []));
  if (own.base !== 'glimmer-component' && roots.size > 0) roots.add('Object');
  if (roots.has('Controller')) roots.add('ControllerMixin');
  const whole = { ...own, home, roots, definition: typeof start === 'string' ? undefined : start };
  const applies = ({ target }: { target: Value }): boolean =>
    typeof target === 'string'
      ? roots.has(canonicalName(target) ?? '')
      : whole.lineage.some(({ node }) => node === target.node);
  const pending = new Set(reopenings(home));
  for (let next; (next = [...pending].find(applies));) {
    pending.delete(next);
    for (const added of next.added) merge(whole, readClass(project, resolveValue(project, added)));
  }
  const unread = [...roots, ...whole.lineage.map(({ node }) => node)]
    .flatMap((target) => unreadByTarget(home)(whole.lineage.length > 0).get(target) ?? [])
    .map(({ change }) => change);
  if (unread.length === 0) return whole;
  return { ...whole, isComplete: false, unread: [...whole.unread, ...unread] };
}

function merge(whole: EmberClass, added: EmberClass): void {
  const without = <Item extends Located>(items: Item[], others: Located[]): Item[] =>
    items.filter((item) => !others.some(({ node }) => node === item.node));
  whole.isComplete &&= added.isComplete;
  whole.unread.push(...added.unread);
  whole.parts.push(...without(added.parts, whole.parts));
  whole.lineage.push(...without(added.lineage, whole.lineage));
  for (const [name, declared] of added.members) {
    const earlier = whole.members.get(name) ?? [];
    whole.members.set(name, [...earlier, ...without(declared, earlier)]);
  }
}

const BUILDS_CLASS = /^(extend|create|reopen)$/;

function definitionsIn(script: Script): Located[] {
  const calls = findNodes(script, 'CallExpression').filter(
    ({ callee }) => nodes.isMember(callee) && BUILDS_CLASS.test(nodes.keyName(callee) ?? ''),
  );
  return [
    ...findNodes(script, 'ClassDeclaration'),
    ...findNodes(script, 'ClassExpression'),
    ...calls,
  ].map((node) => ({ script, node }));
}

const builtOn = memoizeWeakly((home: EmberPackage) =>
  memoize((script: Script) =>
    memoize((origin: t.Node): WholeClass[] => {
      const found = new Set<WholeClass>();
      const paths = new Set([script.path]);
      for (const path of paths) {
        const [each] = scriptsMatching(home, [path], /\b(extends?|create|class|export)\b/);
        if (!each) continue;
        const heirs = [...definitionsIn(each), resolveExport(home.project, path, 'default')]
          .map((definition) => wholeClass(home, definition))
          .filter(({ lineage }) => lineage.some(({ node }) => node === origin));
        for (const heir of heirs) found.add(heir);
        if (heirs.length > 0 || each === script || /\bexport\s*[{*]/.test(each.text))
          for (const importer of importersOf(home, path)) paths.add(importer);
      }
      return [...found];
    }),
  ),
);

/** Every class of the family that is made from this class or mixin, itself included. */
export function classesBuiltOn(home: EmberPackage, { script, node }: Located): WholeClass[] {
  return builtOn(home)(script)(node);
}

/** The class, and each that extends it or mixes it in: registered ones and those of tests too. */
export function withHeirs(whole: WholeClass): WholeClass[] {
  const heirs = whole.definition ? classesBuiltOn(whole.home, whole.definition) : [];
  return [...new Set([whole, ...heirs])];
}

/** The member of a class or mixin that holds `node`, with the expression that makes that class. */
export function memberAround({
  script,
  node,
}: Located): { member: t.Node; definition: Located } | undefined {
  for (let member: t.Node | undefined = node; member; member = parentOf(script, member)) {
    const body = parentOf(script, member);
    const definition = body && parentOf(script, body);
    const isClassic =
      body?.type === 'ObjectExpression' &&
      nodes.isCall(definition) &&
      nodes.isMember(definition.callee) &&
      BUILDS_CLASS.test(nodes.keyName(definition.callee) ?? '');
    if (definition && (isClassic || body.type === 'ClassBody'))
      return { member, definition: { script, node: definition } };
  }
  return undefined;
}

/** The classes whose instance `this` may be at a node. */
export function classesAround(home: EmberPackage, place: Located): WholeClass[] {
  const definition = memberAround(place)?.definition;
  return definition ? withHeirs(wholeClass(home, definition)) : [];
}
