// The writes that one node spells out, whatever object they go to.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';

export interface Write {
  /** Undefined where the name is computed. */
  name: string | undefined;
  target: t.Node;
  value?: t.Node;
}

/** The types of node that `writesAt` knows. */
export const MAY_WRITE = /(Assignment|Update|Call)Expression$/;
const SETS_ONE = /^(set|trySet|(toggle|increment|decrement|define)Property)$/;
const SETS_MANY = /^(setProperties|assign|merge|mixin|reopen)$/;

/** The property writes that one node makes, in Ember's spellings and JavaScript's. */
export function writesAt(node: t.Node): Write[] {
  if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression') {
    const [left, value] = 'left' in node ? [node.left, node.right] : [node.argument, undefined];
    const isPattern = left.type.endsWith('Pattern');
    const members: nodes.MemberNode[] = [];
    nodes.walk(nodes.unwrap(left), (part) => !nodes.isMember(part) || !members.push(part));
    return members.map((member) => ({
      name: nodes.keyName(member),
      target: member.object,
      value: isPattern ? undefined : value,
    }));
  }
  if (!nodes.isCall(node)) return [];
  const method = nodes.calleeName(node) ?? '';
  if (!SETS_ONE.test(method) && !SETS_MANY.test(method)) return [];
  const receiver = nodes.isMember(node.callee) ? node.callee.object : undefined;
  const isFunction =
    !receiver || /^(Ember|Em|Object|Reflect)$/.test(nodes.dottedName(receiver) ?? '');
  const [target, key, value] = isFunction ? node.arguments : [receiver, ...node.arguments];
  if (!target || !key) return [];
  if (SETS_ONE.test(method)) return [{ name: nodes.stringValue(key), target, value }];
  if (key.type !== 'ObjectExpression') return [{ name: undefined, target }];
  return key.properties.map((item) => ({
    name: nodes.keyName(item),
    target,
    value: nodes.memberValue(item),
  }));
}

/** A test for `this` and for the variables below `root` that hold it. */
export function selfTest(root: t.Node): (node: t.Node) => boolean {
  const names = new Set<string | undefined>(['this']);
  nodes.walk(root, (node) => {
    if (node.type === 'VariableDeclarator' && node.init && nodes.dottedName(node.init) === 'this') {
      names.add(nodes.dottedName(node.id) ?? 'this');
    }
  });
  return (node) => names.has(nodes.dottedName(node));
}
