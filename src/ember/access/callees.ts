// Which functions an expression may be, where their code can be read.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { resolveValue } from '../classes/modules.js';
import { selfTest, writesAt, type Write } from '../classes/spelled-writes.js';
import { memberAround, wholeClass, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { asMemberRead, classesOfValue, resultsOf } from './values.js';
import { givenFor } from './keys.js';
import type { Site } from './walk.js';

/** The functions in a member's value: itself, or those that `task(…)` or `action(…)` wraps. */
function functionsIn(home: EmberPackage, site: Site): Site<t.Function>[] | undefined {
  const value = resolveValue(home.project, site);
  if (typeof value === 'string') return undefined;
  const { node } = value;
  // A call runs what a getter returns, and not the getter.
  if (nodes.isFunction(node))
    return nodes.isGetter(node) ? undefined : [{ ...site, ...value, node }];
  if (!nodes.isCall(node)) return undefined;
  const wrapped = (node.arguments as t.Node[]).find(nodes.isFunction);
  if (!wrapped)
    return nodes.isMember(node.callee)
      ? functionsIn(home, { ...site, ...value, node: node.callee.object })
      : undefined;
  // The function of a computed property makes the value, and is not what a call runs.
  if (/^(computed|overridableComputed)$/.test(nodes.calleeName(node) ?? '')) return undefined;
  // A wrapper gets the arguments first.
  const maker = resolveValue(home.project, { ...value, node: node.callee });
  const wrappers =
    typeof maker !== 'string' && nodes.isFunction(maker.node)
      ? resultsOf(maker.node)
          .filter(nodes.isFunction)
          .map((wrapper) => ({ ...site, ...maker, node: wrapper }))
      : [];
  return [{ ...site, ...value, node: wrapped }, ...wrappers];
}

/** What a class's own code assigns to `this`, which may replace a method. */
export const ownWrites = memoizeWeakly(({ parts }: WholeClass) =>
  parts.flatMap(({ script, node }) => writesToSelf(node).map((write) => ({ ...write, script }))),
);

const writesToSelf = memoizeWeakly((body: t.Node): Write[] => {
  const writes: Write[] = [];
  const isSelf = selfTest(body);
  nodes.walk(body, (each) => {
    writes.push(...writesAt(each).filter(({ target }) => isSelf(target)));
  });
  return writes;
});

/** Every declaration of a method. Undefined where one of them is no function that can be read. */
export function methodsOf(owners: WholeClass[], name: string): Site<t.Function>[] | undefined {
  const found = owners.flatMap((self) =>
    [
      ...(self.members.get(name) ?? []).map(({ script, node }) => ({
        script,
        value: nodes.memberValue(node),
      })),
      ...ownWrites(self).filter((write) => write.name === name),
    ].map(({ script, value }) => value && functionsIn(self.home, { script, node: value, self })),
  );
  return found.every((each) => each !== undefined) ? found.flat() : undefined;
}

/** The handlers that `send(name)` runs in these classes. */
export function handlersOf(owners: WholeClass[], name: string): Site<t.Function>[] {
  const inHash = owners.flatMap((self) =>
    (self.members.get('actions') ?? []).flatMap(({ script, node }) => {
      const value = nodes.propertyValue(nodes.memberValue(node), name);
      return (value && functionsIn(self.home, { script, node: value, self })) ?? [];
    }),
  );
  return [...inHash, ...(methodsOf(owners, name) ?? [])];
}

/** Undefined where the callee is unknown; empty where it is only Ember's own version of a hook. */
export function calleesOf(home: EmberPackage, site: Site): Site<t.Function>[] | undefined {
  const given = givenFor(site);
  if (given) return calleesOf(home, given);
  const value = resolveValue(home.project, site);
  if (typeof value === 'string') return undefined;
  const { script, node } = value;
  if (nodes.isFunction(node)) {
    // The method of a plain object has that object as its `this`.
    const self = nodes.isMember(nodes.unwrap(site.node)) ? undefined : site.self;
    return nodes.isGetter(node) ? undefined : [{ script, node, frame: site.frame, self }];
  }
  if (/^Class(Declaration|Expression)$/.test(node.type)) {
    const made = wholeClass(home, value);
    return made.isComplete ? methodsOf([made], 'constructor') : undefined;
  }
  const here = { ...site, ...value };
  const maker = nodes.isCall(node) ? resolveValue(home.project, { script, node: node.callee }) : '';
  if (typeof maker !== 'string' && nodes.isFunction(maker.node)) {
    const made = resultsOf(maker.node);
    return made.length > 0 && made.every(nodes.isFunction)
      ? made.map((each) => ({ ...maker, node: each }))
      : undefined;
  }
  const [owner, key] = node.type === 'Super' ? [node, '_super'] : (asMemberRead(home, here) ?? []);
  if (!owner || key === undefined) return undefined;
  if (key === 'perform') return calleesOf(home, { ...here, node: owner });
  const owners = classesOfValue(home, { ...here, node: owner });
  const isSuper = key === '_super' || owner.type === 'Super';
  const member = key === '_super' ? memberAround(here)?.member : undefined;
  const name = member ? nodes.keyName(member) : key;
  if (name === undefined || owners.length === 0) return undefined;
  const methods = methodsOf(owners, name);
  if (isSuper) return owners.every(({ isComplete }) => isComplete) ? methods : undefined;
  return methods?.length ? methods : undefined;
}
