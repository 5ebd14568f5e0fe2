// Whether a member holds only plain data that its own class has made.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import type { WholeClass } from '../classes/whole-class.js';
import { ownWrites } from './callees.js';
import { resultsOf } from './values.js';

const COLLECTION = /^(A|emberArray|Array|(Tracked)?(Weak)?(Map|Set)|Tracked(Array|Object))$/;

/** A new list, map or object, with no methods that could reach what is put in it. */
function isFresh(value: t.Node): boolean {
  const node = nodes.unwrap(value);
  if (/^(Array|Object)Expression$/.test(node.type)) return !nodes.someNode(node, nodes.isFunction);
  if (!nodes.isCall(node) && node.type !== 'NewExpression') return false;
  const name = nodes.dottedName(node.callee)?.split('.').at(-1) ?? '';
  const last = node.arguments.at(-1);
  if (name === 'computed' && nodes.isFunction(last)) return resultsOf(last).every(isFresh);
  return COLLECTION.test(name) && node.arguments.every(isFresh);
}

export function holdsOwnObject(owner: WholeClass, key: string): boolean {
  const values = [
    ...(owner.members.get(key) ?? []).map(({ node }) => nodes.memberValue(node)),
    ...ownWrites(owner).flatMap(({ name, value }) => (name === key ? value : [])),
  ].flatMap((value) => (value && value.type !== 'NullLiteral' ? value : []));
  return values.length > 0 && values.every(isFresh);
}
