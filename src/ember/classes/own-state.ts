// Which properties of a classic component are its own, and so more than arguments.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import type { EmberPackage } from '../project/package.js';
import { SCRIPT_PATH } from '../templates/template-users.js';
import { namesSetBy, selfTest } from './class-writes.js';
import { classOf, type EmberClass } from './classes.js';

const templateOwners = memoizeWeakly((home: EmberPackage): EmberClass[] =>
  home
    .sourceFiles(SCRIPT_PATH)
    .filter((path) =>
      /^(component|controller)$/.test(home.project.packageOf(path).moduleAt(path)?.type ?? ''),
    )
    .map((path) => classOf(home.project, path)),
);

/** The classes, and those that extend them and so may inherit their template. */
export function withSubclasses(home: EmberPackage, classes: EmberClass[]): EmberClass[] {
  const bodies = new Set(classes.map(({ parts }) => parts[0]?.node));
  const heirs = templateOwners(home).filter(({ parts }) =>
    parts.some(({ node }) => bodies.has(node)),
  );
  return [...new Set([...classes, ...heirs])];
}

export function ownsProperty(emberClass: EmberClass, name: string): boolean {
  const { members } = emberClass;
  return members.has(name) || members.has(`${name}Binding`) || namesSetBy(emberClass).has(name);
}

/** Functions that take `this` without keeping it, or whose writes are counted. */
const HARMLESS =
  /^(get|getProperties|getWithDefault|(try)?[sS]et|setProperties|defineProperty|getOwner|guidFor|bind|call|apply|run|join|next|later|once|debounce|throttle|schedule(Once)?|(add|remove)(Observer|Listener)|notifyPropertyChange|registerDestructor|isDestroy(ed|ing))$/;

/** Whether code that cannot be followed may set any property of an instance. */
export const maySetAnything = memoizeWeakly((emberClass: EmberClass): boolean => {
  if (emberClass.members.has('unknownProperty') || namesSetBy(emberClass).has(undefined))
    return true;
  return emberClass.parts.some(({ node: root }) => {
    const isSelf = selfTest(root);
    return nodes.someNode(root, (node) => handedOn(node).some(isSelf));
  });
});

function handedOn(node: t.Node): t.Node[] {
  if (nodes.isCall(node) || node.type === 'NewExpression') {
    return HARMLESS.test(nodes.calleeName(node) ?? '') ? node.arguments.slice(2) : node.arguments;
  }
  if (node.type === 'AssignmentExpression') return [node.right];
  if (node.type === 'ArrayExpression') return node.elements.flatMap((element) => element ?? []);
  if (node.type === 'ReturnStatement') return node.argument ? [node.argument] : [];
  return node.type === 'ObjectProperty' ? [node.value] : [];
}
