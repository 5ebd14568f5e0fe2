// Whether a member holds only plain data that its own class has made.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { resolveValue } from '../classes/modules.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { ownWrites } from './callees.js';
import { mayBeReplaced } from './replaced-members.js';
import { asMemberRead, classesOfValue, resultsOf } from './values.js';
import type { Site } from './walk.js';

const COLLECTION = /^(A|emberArray|Array|(Tracked)?(Weak)?(Map|Set)|Tracked(Array|Object))$/;

export function makesCollection({ callee }: nodes.CallNode | t.NewExpression): boolean {
  return COLLECTION.test(nodes.dottedName(callee)?.split('.').at(-1) ?? '');
}

/** A new list, map or object, with no methods that could reach what is put in it. */
function isFresh(value: t.Node): boolean {
  const node = nodes.unwrap(value);
  if (/^(Array|Object)Expression$/.test(node.type)) return !nodes.someNode(node, nodes.isFunction);
  if (!nodes.isCall(node) && node.type !== 'NewExpression') return false;
  const name = nodes.isCall(node) ? nodes.calleeName(node) : undefined;
  const last = node.arguments.at(-1);
  if (name === 'computed' && nodes.isFunction(last)) return resultsOf(last).every(isFresh);
  return makesCollection(node) && node.arguments.every(isFresh);
}

export function holdsOwnObject(owner: WholeClass, key: string): boolean {
  const values = [
    ...(owner.members.get(key) ?? []).map(({ node }) => nodes.memberValue(node)),
    ...ownWrites(owner).flatMap(({ name, value }) => (name === key ? value : [])),
  ].flatMap((value) => (value && value.type !== 'NullLiteral' ? value : []));
  return values.length > 0 && values.every(isFresh) && !mayBeReplaced(owner, key);
}

/** Whether an expression gives such data, so that its methods are JavaScript's or Ember's. */
export function isPlainData(home: EmberPackage, site: Site): boolean {
  const value = resolveValue(home.project, site);
  if (typeof value === 'string') return false;
  const [node, key] = asMemberRead(home, value) ?? [];
  if (!node || key === undefined) return isFresh(value.node);
  const owners = classesOfValue(home, { ...site, ...value, node });
  return owners.length > 0 && owners.every((owner) => holdsOwnObject(owner, key));
}
