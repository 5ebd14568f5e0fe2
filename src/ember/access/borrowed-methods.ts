// Functions that run as methods of an instance, although its class does not spell them out.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { canonicalName } from '../classes/ember-names.js';
import { resolveValue, type Located } from '../classes/modules.js';
import type { WholeClass } from '../classes/whole-class.js';
import { calleesOf, ownWrites } from './callees.js';
import { followThis } from './steps.js';
import { functionsNamed } from './unbound-functions.js';
import { asMemberRead, resultsOf } from './values.js';
import type { Site, Walk } from './walk.js';

export function followBorrowedMethods(walk: Walk, self: WholeClass): void {
  for (const { script, node } of self.members.get('actions') ?? []) {
    const value = nodes.memberValue(node);
    if (value && !showsItsActions(walk, { script, node: value }))
      walk.note('escape', undefined, { script, node });
  }
  for (const write of ownWrites(self))
    if (
      write.name === 'actions' &&
      write.value &&
      !showsItsActions(walk, { ...write, node: write.value })
    )
      walk.note('escape', undefined, { ...write, node: write.value });
  walk.whenCalled((key) => {
    if (typeof key !== 'string') return;
    const declared = (self.members.get(key) ?? []).flatMap(({ script, node }) =>
      [nodes.memberValue(node), ...nodes.decoratorsOf(node)].map((value) => ({ script, value })),
    );
    for (const { script, value } of [
      ...declared,
      ...ownWrites(self).filter(({ name }) => name === key),
    ])
      if (value) followFunctions(walk, { script, node: value, self }, new Set());
  });
}

/** False where code fills the hash, or picks a handler at run time. */
function showsItsActions(walk: Walk, hash: Located): boolean {
  const { project } = walk.home;
  const value = resolveValue(project, hash);
  if (typeof value === 'string') return false;
  const { script, node } = value;
  const shows = (part: t.Node): boolean => showsItsActions(walk, { script, node: part });
  if (nodes.isCall(node))
    return /^(assign|merge)$/.test(nodes.calleeName(node) ?? '') && node.arguments.every(shows);
  if (node.type !== 'ObjectExpression') return false;
  return node.properties.every((property) => {
    if (property.type === 'SpreadElement') return shows(property.argument);
    const handler = resolveValue(project, {
      script,
      node: nodes.memberValue(property) ?? property,
    });
    return typeof handler === 'string'
      ? canonicalName(handler) !== undefined
      : !/Identifier|MemberExpression/.test(handler.node.type);
  });
}

const COPIES = /^(alias|reads|oneWay|readOnly)$/;

/** Follows the `this` of each function that a member with this value may give. */
function followFunctions(walk: Walk, start: Site, seen: Set<t.Node>): void {
  const { home } = walk;
  const value = resolveValue(home.project, start);
  if (typeof value === 'string' || seen.has(value.node)) return;
  const site = { ...start, ...value };
  const { node } = site;
  seen.add(node);
  const below = (inner: t.Node): void => followFunctions(walk, { ...site, node: inner }, seen);
  const run = (functions: Site[]): void =>
    functions.forEach((each) => followThis(walk, { ...each, self: start.self, route: [] }));
  const runAt = (path: string, isOwn: boolean): void =>
    isOwn && !path.includes('.')
      ? walk.note('call', path, site)
      : run(functionsNamed(home)(path.slice(path.lastIndexOf('.') + 1)));
  const read = asMemberRead(home, site);
  if (read) return runAt(read[1], read[0].type === 'ThisExpression');
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].forEach(below);
  if (node.type === 'LogicalExpression') return [node.left, node.right].forEach(below);
  if (nodes.isFunction(node))
    return nodes.isGetter(node) ? resultsOf(node).forEach(below) : run([site]);
  if (!nodes.isCall(node)) return;
  const [name = '', last] = [nodes.calleeName(node), node.arguments.at(-1)];
  const path = nodes.stringValue(last);
  if (name === 'computed' && nodes.isFunction(last)) resultsOf(last).forEach(below);
  else if (COPIES.test(name) && path !== undefined) runAt(path, true);
  else run(calleesOf(home, site) ?? []);
}
