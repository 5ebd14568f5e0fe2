// Which properties of its own context a template can change.
import { argumentKey, type Reference } from '../../syntax/template/template-index.js';
import type { Template } from '../../syntax/template/template.js';
import { namesSetBy } from '../classes/class-writes.js';
import { classOf } from '../classes/classes.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { aliasesOf, propertyOf, receiverOf, templateOf, usesOfArgument } from './hand-overs.js';

/** Whether the path itself, and not something inside it, is handed to what may assign to it. */
function isWritten(
  reference: Reference,
  template: Template,
  home: EmberPackage,
  seen = new Set<Reference>(),
): boolean {
  const { call, path, role, head } = reference;
  if (path.tail.length > (head === 'this' ? 1 : 0) || seen.has(reference)) return false;
  seen.add(reference);
  if (aliasesOf(call, path, template).some((alias) => isWritten(alias, template, home, seen)))
    return true;
  if (role === 'argument' && call.node.params[0] === path) {
    // `set` is ember-set-helper's, which once took the path itself.
    return (
      call.name === 'mut' || (call.name === 'set' && call.node.params[1]?.type !== 'StringLiteral')
    );
  }
  const key = argumentKey(reference);
  if (key === undefined || call.place === 'modifier') return false;
  const receiver = receiverOf(call, role !== 'argument', template, home);
  if (receiver && registryOf(home).isHelper(receiver)) return false;

  const classFile = receiver && registryOf(home).resolve('component', receiver);
  const receiverClass = classFile ? classOf(home.project, classFile) : undefined;
  // A Glimmer component's class cannot set its arguments, but any component's template can.
  const isBoundBothWays = receiverClass?.base !== 'glimmer-component';
  if (
    isBoundBothWays &&
    (key === 'value' || key === 'checked' || (receiverClass && namesSetBy(receiverClass).has(key)))
  )
    return true;
  const inner = templateOf(home, receiver, key);
  return (
    inner !== undefined &&
    usesOfArgument(inner, key).some((use) => isWritten(use, inner, home, seen))
  );
}

/** Helpers that take an object and the name of a property to change. */
const SETS_BY_NAME = /^(set|toggle|toggle-action|ref|get)$/;

export function writesProperty(template: Template, home: EmberPackage, property: string): boolean {
  return template.index.references.some((reference) => {
    if (propertyOf(reference) === property) return isWritten(reference, template, home);
    const { name = '', node, outer } = reference.call;
    const isThis = reference.head === 'this' && reference.path.tail.length === 0;
    if (!isThis || !SETS_BY_NAME.test(name) || (name === 'get' && outer?.name !== 'mut'))
      return false;
    // A computed name may be any.
    return (
      (node.params.find((param) => param.type === 'StringLiteral')?.value ?? property) === property
    );
  });
}
