// Code that changes a class, or derives one from it, in a way that is not read as part of the class.
import type * as t from '@babel/types';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes, nodesOfTypes, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { resolveImport } from '../project/imports.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { resolveExport, resolveValue, type Located, type Value } from './modules.js';
import { appScripts, importersOf, scriptsMatching } from './scripts.js';

interface UnreadChange {
  /** A class that the change may reach. */
  target: Value;
  change: Located;
}

const MAY_CHANGE_ANY =
  /\.reopen\(|\.proto(type)?\b|reopenClass\(|\b(factoryFor|resolveRegistration)\(/;
/** A function that makes a subclass reaches only classes that the project defines. */
const MAY_CHANGE_OWN = new RegExp(
  String.raw`${MAY_CHANGE_ANY.source}|^(?=(?<start>[^]*?(=>|\breturn\b)))\k<start>[^]*(\.extend\(|(?<!@)\bextends\s)`,
);
const ROOTS = {
  component: 'Ember.Component',
  controller: 'Ember.Controller',
  route: 'Ember.Route',
};

/** The nodes that may change a class, whatever the rest of the project is. */
const suspectsIn = memoizeWeakly((script: Script): t.Node[] =>
  nodesOfTypes(script, /(Member|Call)Expression$|^Class(Declaration|Expression)$/).filter(
    (node) =>
      classOfPrototype(node) ??
      (nodes.isCall(node)
        ? /^(reopenClass|extend|reopen|assign)$/.test(nodes.calleeName(node) ?? '')
        : !nodes.isMember(node)),
  ),
);

/** Without `isOwn`, the class is one of Ember's, and fewer scripts need a parse. */
export function unreadChanges(home: EmberPackage, isOwn: boolean): UnreadChange[] {
  const test = isOwn ? MAY_CHANGE_OWN : MAY_CHANGE_ANY;
  return scriptsMatching(home, appScripts(home), test).flatMap((script) =>
    suspectsIn(script).flatMap((node) => {
      const change = { script, node };
      return targetsOf(home, change).map((target) => ({ target, change }));
    }),
  );
}

function targetsOf(home: EmberPackage, { script, node }: Located): Value[] {
  const valueOf = (each: t.Node): Value => resolveValue(home.project, { script, node: each });
  const anyOf = (each: t.Node | undefined): Value[] =>
    each ? [valueOf(each), ...guessesFor(home, valueOf(each))] : [];
  const heirsOf = (parent: t.Node): Value[] => {
    const value = valueOf(parent);
    // What is derived from one of Ember's own classes shares no template with another.
    return [
      ...namedIn(home, value),
      ...guessesFor(home, value).filter((each) => typeof each !== 'string'),
    ];
  };
  const owner = classOfPrototype(node);
  if (owner) return isUnderstood(script, node) ? [] : anyOf(staticSelf(script, owner) ?? owner);
  if (nodes.isCall(node)) {
    const method = nodes.calleeName(node) ?? '';
    const receiver = nodes.isMember(node.callee) ? node.callee.object : undefined;
    const [first] = node.arguments;
    if (method === 'reopenClass')
      return first && nodes.someNode(first, changesInstances) ? anyOf(receiver) : [];
    if (method === 'extend' && receiver) return heirsOf(receiver);
    // Where the class is known, these two are read as part of it.
    const reopened = method === 'reopen' ? (classOfPrototype(receiver) ?? receiver) : undefined;
    const subject = method === 'assign' ? classOfPrototype(first) : reopened;
    return subject ? guessesFor(home, valueOf(subject)) : [];
  }
  return 'superClass' in node && node.superClass ? heirsOf(node.superClass) : [];
}

function classOfPrototype(node: t.Node | undefined): t.Node | undefined {
  const read = nodes.isCall(node) && nodes.calleeName(node) === 'proto' ? node.callee : node;
  const key = read === node ? 'prototype' : 'proto';
  return nodes.isMember(read) && nodes.keyName(read) === key ? read.object : undefined;
}

/** Where `this` has a prototype, it is the class that it stands in. */
function staticSelf(script: Script, node: t.Node): t.Node | undefined {
  let above = node.type === 'ThisExpression' ? parentOf(script, node) : undefined;
  while (above && !/^Class(Declaration|Expression)$/.test(above.type))
    above = parentOf(script, above);
  return above;
}

/** A read of one of the prototype's members, or a change that counts as a reopening. */
function isUnderstood(script: Script, prototype: t.Node): boolean {
  const parent = parentOf(script, prototype);
  if (nodes.isCall(parent))
    return nodes.isMember(prototype) && nodes.calleeName(parent) === 'assign';
  const above = parent && parentOf(script, parent);
  return nodes.isMember(parent) && !(above && 'left' in above && above.left === parent);
}

/** Among static members: a `create` of the class's own, or a use of its `reopen` or prototype. */
function changesInstances(node: t.Node): boolean {
  const name = nodes.keyName(node) ?? '';
  return nodes.isMember(node) ? /^(reopen|proto(type)?)$/.test(name) : name === 'create';
}

/** The classes that an expression may be, where it is no definition of one. */
function guessesFor(home: EmberPackage, value: Value): Value[] {
  if (typeof value === 'string') return [];
  const { script, node } = value;
  if (node.type !== 'Identifier') return namedIn(home, value);
  // A parameter or a loop's variable: any class that is handed around nearby.
  const nearby = scriptsMatching(home, importersOf(home, script.path), /./);
  return [script, ...nearby].flatMap(valuesHandedAround(home));
}

const valuesHandedAround = memoizeWeakly((home: EmberPackage) =>
  memoize((script: Script) => handedAround(home, script)),
);

function handedAround({ project }: EmberPackage, script: Script): Value[] {
  const given = findNodes(script, 'CallExpression')
    .filter((call) => !/^(extend|create|reopen)$/.test(nodes.calleeName(call) ?? ''))
    .flatMap((call): t.Node[] => call.arguments);
  const listed = findNodes(script, 'ArrayExpression').flatMap(({ elements }) => elements);
  return [...given, ...listed].flatMap((node) =>
    node && (nodes.dottedName(node) || nodes.isCall(node))
      ? resolveValue(project, { script, node })
      : [],
  );
}

/** The class in `factoryFor('route:a').class`, `resolveRegistration(…)` and `require(…).default`. */
function namedIn(home: EmberPackage, value: Value): Value[] {
  if (typeof value === 'string') return [];
  const { project } = home;
  const { script, node } = value;
  if (nodes.isMember(node))
    return namedIn(home, resolveValue(project, { script, node: node.object }));
  const [argument] = nodes.isCall(node) ? node.arguments : [];
  if (!nodes.isCall(node) || !argument) return [];
  const method = nodes.calleeName(node) ?? '';
  const exported = (path: string | undefined): Value[] =>
    path ? [resolveExport(project, path, 'default')] : [];
  const given = resolveValue(project, { script, node: argument });
  const text = typeof given === 'string' ? undefined : nodes.stringValue(given.node);
  if (method === 'require') return exported(text && resolveImport(project, script.path, text));
  if (!/^(factoryFor|resolveRegistration|_?lookupFactory)$/.test(method)) return [];
  const [, type, name = ''] =
    /^['"`]?(\w+):(.*)/.exec(
      text ?? (typeof given === 'string' ? '' : given.script.source(given.node)),
    ) ?? [];
  if (type === undefined) return Object.values(ROOTS);
  if (type !== 'component' && type !== 'controller' && type !== 'route') return [];
  const path = text === undefined ? undefined : registryOf(home).resolve(type, name);
  return path ? exported(path) : [ROOTS[type]];
}
