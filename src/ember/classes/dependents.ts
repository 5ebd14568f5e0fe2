// The members of a component's class that read one of its arguments, directly or through each other.
import type * as t from '@babel/types';
import { groupBy } from '../../core/groups.js';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { parentOf } from '../../syntax/script/query.js';
import type { EmberClass } from './classes.js';
import type { Located } from './modules.js';

/** A member expression, a key of a pattern or a string that has the name. */
export interface Mention extends Located {
  name: string;
  /** The member that it stands in. Each entry of `actions` is one. */
  member: t.Node;
  /** Another part of the class declares that member too, so `super` may run more than Ember's own. */
  isOverride: boolean;
}

export interface Dependents {
  members: Set<string>;
  /** Those of the members that are functions. */
  methods: Set<string>;
  /** Those of the others that may give a new object each time. */
  makers: Set<string>;
  /** Of the argument, and of each of the members. */
  mentions: Mention[];
}

/** The name for a use of `args` as a whole, which may read any argument. */
export const ALL = '*';

/** Private members have names here too. */
function nameOf(node: t.Node): string | undefined {
  const key = nodes.isMember(node) ? node.property : 'key' in node ? node.key : undefined;
  return key?.type === 'PrivateName' ? `#${key.id.name}` : nodes.keyName(node);
}

/** A read of the instance whose key is no plain string. `sendAction()` means `action`. */
function unspelledKey(call: nodes.CallNode): string[] {
  if (!/^(get|sendAction)$/.test(nodes.calleeName(call) ?? '')) return [];
  const { callee, arguments: given } = call;
  const isOnThis = nodes.isMember(callee) && callee.object.type === 'ThisExpression';
  if (!isOnThis && given[0]?.type !== 'ThisExpression') return [];
  const key = given[isOnThis ? 0 : 1];
  if (!key) return ['action'];
  return nodes.stringValue(key) === undefined ? [ALL] : [];
}

/** A Glimmer component's constructor gives its `args` to more than `super`. */
function isHandedArgs(node: t.Node, parent: t.Node | undefined, member: t.Node): boolean {
  const args = member.type === 'ClassMethod' && member.kind === 'constructor' && member.params[1];
  if (!args || args.type !== 'Identifier' || node === args || node.type !== 'Identifier')
    return false;
  const isSuper = nodes.isCall(parent) && parent.callee.type === 'Super';
  return node.name === args.name && !isSuper && !nodes.isMember(parent);
}

function namesAt({ script, node }: Located, member: t.Node): string[] {
  if (nodes.isCall(node)) return unspelledKey(node);
  const parent = parentOf(script, node);
  if (isHandedArgs(node, parent, member)) return [ALL];
  const isKey = parent?.type === 'ObjectPattern';
  if (!isKey && !nodes.isMember(node)) return nodes.stringValue(node)?.split(/[.,{}]/) ?? [];
  const name = nameOf(node);
  if (name === undefined)
    return nodes.isMember(node) && node.object.type === 'ThisExpression' ? [ALL] : [];
  if (name === '_super') return [nameOf(member) ?? ALL];
  if (name !== 'args') return [name];
  const pattern = parent?.type === 'VariableDeclarator' ? parent.id : undefined;
  const reads = pattern?.type === 'ObjectPattern' ? pattern.properties : parent ? [parent] : [];
  const isNamed = (each: t.Node): boolean =>
    (pattern !== undefined || nodes.isMember(each)) && nodes.keyName(each) !== undefined;
  return reads.every(isNamed) ? [] : [ALL];
}

function membersOf(body: t.ObjectExpression | t.ClassBody): t.Node[] {
  const all: t.Node[] = body.type === 'ClassBody' ? body.body : body.properties;
  return all.flatMap((member) => {
    const value = nodes.memberValue(member);
    const isActions = nodes.keyName(member) === 'actions' && value?.type === 'ObjectExpression';
    return isActions ? value.properties : member;
  });
}

const mentionsIn = memoizeWeakly(({ parts }: EmberClass): Map<string, Mention[]> => {
  const found: Mention[] = [];
  const declared = groupBy(
    parts.flatMap(({ node }) => membersOf(node)),
    (member) => [nameOf(member)],
  );
  for (const { script, node: body } of parts) {
    for (const member of membersOf(body)) {
      const isOverride = (declared.get(nameOf(member)) ?? []).length > 1;
      nodes.walk(member, (node) => {
        for (const name of namesAt({ script, node }, member))
          found.push({ script, node, name, member, isOverride });
      });
    }
  }
  return groupBy(found, ({ name }) => [name]);
});

/** A field's value is worked out once, unless a function in it reads again. */
function isCopied({ member, node }: Mention): boolean {
  const value = /^Class\w*Property$/.test(member.type) ? nodes.memberValue(member) : undefined;
  return (
    value !== undefined &&
    (value.start ?? 0) <= (node.start ?? 0) &&
    !nodes.someNode(value, nodes.isFunction)
  );
}

function isMethod(member: t.Node): boolean {
  const value = nodes.memberValue(member);
  if (nodes.isCall(value)) return nodes.calleeName(value) === 'action';
  return nodes.isFunction(value) && !('kind' in value && /^[gs]et$/.test(value.kind));
}

function makesObject(node: t.Node): boolean {
  return nodes.isCall(node) || /^(New|Object)Expression$/.test(node.type);
}

const known = memoizeWeakly((owner: EmberClass) =>
  memoize((key: string): Dependents => {
    const found: Dependents = {
      members: new Set(),
      methods: new Set(),
      makers: new Set(),
      mentions: [],
    };
    const names = new Set([key, ALL]);
    for (const name of names) {
      for (const mention of mentionsIn(owner).get(name) ?? []) {
        found.mentions.push(mention);
        const reader = nameOf(mention.member);
        if (reader === undefined || reader === 'constructor' || isCopied(mention)) continue;
        names.add(reader);
        found.members.add(reader);
        if (isMethod(mention.member)) found.methods.add(reader);
        else if (nodes.someNode(mention.member, makesObject)) found.makers.add(reader);
      }
    }
    return found;
  }),
);

/** It goes by names alone, so it may find too many. */
export function dependentsOf(owner: EmberClass, key: string): Dependents {
  return known(owner)(key);
}
