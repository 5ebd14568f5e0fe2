// What an expression's value is: a member of some object, or an instance of some classes.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt } from '../../syntax/script/query.js';
import { emberNameOf } from '../classes/ember-names.js';
import { resolveValue } from '../classes/modules.js';
import {
  classesAround,
  classesBuiltOn,
  wholeClass,
  type WholeClass,
} from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { classesNamed, injectedBy, lookedUpBy, type InstanceType } from './container.js';
import type { Key, Site } from './walk.js';

/** `[owner, 'a']` for `owner.a`, `owner.get('a')`, `get(owner, 'a')` and `const { a } = owner`. */
export function asMemberRead(home: EmberPackage, site: Site): [t.Node, string] | undefined {
  const { script } = site;
  const node = nodes.unwrap(site.node);
  let [owner, key]: [t.Node?, string?] = [];
  if (nodes.isMember(node)) [owner, key] = [node.object, nodes.keyName(node)];
  else if (nodes.isCall(node)) {
    const { callee, arguments: given } = node;
    if (emberNameOf(home.project, { script, node: callee }) === 'get')
      [owner, key] = [given[0], nodes.stringValue(given[1])];
    else if (nodes.isMember(callee) && nodes.keyName(callee) === 'get')
      [owner, key] = [callee.object, nodes.stringValue(given[0])];
  } else if (node.type === 'Identifier') {
    const binding = bindingAt(script, node, node.name);
    const declared = binding?.constant ? binding.path.node : undefined;
    if (declared?.type !== 'VariableDeclarator' || !declared.init) return undefined;
    if (declared.id.type !== 'ObjectPattern') return undefined;
    const property = declared.id.properties.find(
      (each) => nodes.memberValue(each) === binding?.identifier,
    );
    [owner, key] = [declared.init, property && nodes.keyName(property)];
  }
  return owner && key !== undefined ? [owner, key] : undefined;
}

/** The classes that an expression's value is an instance of. None where that is not known. */
export function classesOfValue(home: EmberPackage, start: Site, depth = 0): WholeClass[] {
  const value = resolveValue(home.project, start);
  if (typeof value === 'string' || depth > 5) return [];
  const site = { ...start, ...value };
  const { script, node } = site;
  const named = (fullName: Key | undefined): WholeClass[] => {
    const [type, name] = typeof fullName === 'string' ? fullName.split(':') : [];
    return name && /^(service|controller|route)$/.test(type ?? '')
      ? classesNamed(home, type as InstanceType, name)
      : [];
  };
  if (node.type === 'ThisExpression' || node.type === 'Super')
    return site.self ? [site.self] : classesAround(home, site);
  const read = asMemberRead(home, site);
  if (read) {
    const found = read[1]
      .split('.')
      .reduce(
        (owners, key) =>
          owners
            .flatMap((self) => (self.members.get(key) ?? []).map((member) => ({ ...member, self })))
            .flatMap((member) => [
              ...named(injectedBy(home, member)),
              ...ancestorsFoundBy(home, member),
            ]),
        classesOfValue(home, { ...site, node: read[0] }, depth + 1),
      );
    return [...new Set(found)];
  }
  if (node.type === 'NewExpression') {
    const made = wholeClass(home, resolveValue(home.project, { script, node: node.callee }));
    return made.parts.length > 0 ? [made] : [];
  }
  return nodes.isCall(node) ? lookedUpBy(home, { ...site, node }).flatMap(named) : [];
}

export function resultsOf(node: t.Function): t.Node[] {
  return node.body.type === 'BlockStatement'
    ? nodes.returnsOf(node).flatMap(({ argument }) => argument ?? [])
    : [node.body];
}

/** The classes of a computed property or getter that returns `this.nearestOfType(Type)`. */
function ancestorsFoundBy(home: EmberPackage, member: Site): WholeClass[] {
  const value = nodes.memberValue(member.node);
  const getter = nodes.isCall(value) ? value.arguments.at(-1) : value;
  const [result, ...more] = nodes.isFunction(getter) ? resultsOf(getter) : [];
  const isSearch = nodes.isCall(result) && nodes.calleeName(result) === 'nearestOfType';
  const node = isSearch && more.length === 0 ? result.arguments[0] : undefined;
  if (!node) return [];
  const [owner, key = ''] = asMemberRead(home, { ...member, node }) ?? [];
  const [declared] = owner?.type === 'ThisExpression' ? (member.self?.members.get(key) ?? []) : [];
  const type = resolveValue(
    home.project,
    declared
      ? { ...declared, node: nodes.memberValue(declared.node) ?? declared.node }
      : { ...member, node },
  );
  return typeof type === 'string' ? [] : classesBuiltOn(home, type);
}

/** `a` for `this.a`, `this.get('a').b` and a constant that holds one of them. */
export function memberOfThis(home: EmberPackage, site: Site): string | undefined {
  const value = resolveValue(home.project, site);
  if (typeof value === 'string') return undefined;
  const { node } = value;
  const [owner, key] = asMemberRead(home, value) ?? [
    nodes.isMember(node) ? node.object : undefined,
  ];
  if (owner?.type === 'ThisExpression') return key?.split('.')[0];
  return owner && memberOfThis(home, { ...value, node: owner });
}
