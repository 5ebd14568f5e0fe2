// When one argument of a classic component is renewed, Ember sets all of them on it again.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { plainName } from '../../syntax/template/template-index.js';
import { accessesOf, mayChange } from '../access/accesses.js';
import { classesFor } from '../access/container.js';
import type { EmberClass } from '../classes/classes.js';
import { dependentsOf } from '../classes/dependents.js';
import type { WholeClass } from '../classes/whole-class.js';
import { componentNamed, positionalParamsOf } from './components.js';
import type { Given } from './given-values.js';
import { invocationAt, invocationsOf, type Invocation } from './invocations.js';
import { reopenedBuiltIns } from './reopened-built-ins.js';
import type { Sink } from './sinks.js';

export const UPDATE_HOOK = /\bdid(Receive|Update)Attrs\b/;
const CACHES_OBJECT = /\b(cached|computed)\b[^]*(\bnew |\.create\(|\breturn \{|\(\{)/;
const OBSERVER = /\b(observer|observes|addObserver)\(/;

/** Whether it shows that the component `name` is given its arguments again, with the same values. */
export function noticesUpdate(sink: Sink, name: string): boolean {
  const { home } = sink.site;
  // Ember's implicit class is updated in the same way.
  const receivers = classesFor(home, 'component', name).filter(
    ({ base }) => base !== 'glimmer-component' && base !== 'template-only',
  );
  return receivers.some((receiver) => {
    const has = (test: RegExp): boolean =>
      receiver.parts.some(({ script, node }) => test.test(script.source(node)));
    if (!receiver.isComplete || has(UPDATE_HOOK)) return true;
    // A hash or a list is made anew, so the property changes, with all that depends on it.
    if (sink.within.length > 0) return true;
    // A helper may make a new object too.
    if (sink.isDerived && (has(OBSERVER) || cachesObject(receiver, sink))) return true;
    return invocationsWith(sink, name).some((invocation) =>
      argumentsOf(invocation, name).some(
        ([key, value]) =>
          UPDATE_HOOK.test(key) ||
          hasSetter(receiver, key) ||
          (isOneWay(value, invocation) && accessesOf(receiver, key).some(mayChange)),
      ),
    );
  });
}

/** A cached member makes an object from the argument, which a new one would replace. */
export function cachesObject(receiver: EmberClass, sink: Sink): boolean {
  const { makers } = dependentsOf(receiver, ('key' in sink ? sink.key : undefined) ?? '');
  return [...makers]
    .flatMap((maker) => receiver.members.get(maker) ?? [])
    .some(({ script, node }) => CACHES_OBJECT.test(script.source(node)));
}

/** Where Ember's `Input` is a classic component, an update sets a one-way value on it again. */
export function resetsInput({ user, site }: Sink, name: string): boolean {
  const { home } = site;
  const invocation = invocationAt(user, site);
  const value = invocation?.named.get('value') ?? invocation?.named.get('checked');
  const isClassic = !home.sourceVersion.atLeast('3.27') || reopenedBuiltIns(home, name).length > 0;
  return isClassic && !!invocation && !!value && isOneWay(value, invocation);
}

/** Currying may shift positions, so each positional value is paired with each name. */
function argumentsOf({ named, positional, site }: Invocation, name: string): [string, Given][] {
  const classFile = componentNamed(site.home, name)?.classFile;
  const keys = classFile && positional[0] ? positionalParamsOf(site.home.project, classFile) : [];
  const byPosition = (keys ?? [])
    .flat()
    .flatMap((key) => positional.map((value): [string, Given] => [key, value]));
  return [...named, ...byPosition];
}

/** A contextual component gets its arguments from several places. */
function invocationsWith({ user, site }: Sink, name: string): Invocation[] {
  const own = invocationAt(user, site);
  const all = invocationsOf(site.home, name);
  const isCurried = all.some(({ isCurrying }) => isCurrying);
  return [...(own ? [own] : []), ...(isCurried ? all : [])];
}

/** A native setter, the `set` of a computed property, or that of `@tracked`. */
function hasSetter({ members }: WholeClass, key: string): boolean {
  const isSetter = (node: t.Node): boolean =>
    nodes.dottedName(node) === 'tracked' ||
    ('kind' in node && node.kind === 'set') ||
    ('key' in node && nodes.keyName(node) === 'set');
  return (members.get(key) ?? []).some(({ node }) => nodes.someNode(node, isSetter));
}

/** The caller does not learn what the component sets there, and so passes its own value again. */
function isOneWay(value: Given, invocation: Invocation): boolean {
  if (value.type === 'PathExpression') {
    const { head, tail } = value;
    const isHandedIn = head.type === 'AtHead' || invocation.user.scope.binds(head.original);
    return isHandedIn && tail.length === 0;
  }
  if (!('params' in value)) return true;
  if (value.params.length + value.hash.pairs.length === 0) return isOneWay(value.path, invocation);
  // No component replaces an action that it is given.
  return !/^(mut|action|fn)$/.test(plainName(value.path) ?? '');
}
