// Which properties of its own context a template can change.
import type { ASTv1 } from '@glimmer/syntax';
import { argumentKey, type Call, type Reference, type Scope } from '../syntax/template-index.js';
import type { Template } from '../syntax/template.js';
import { namesSetBy } from './class-writes.js';
import { classOf } from './classes.js';
import { componentNameOfTag } from './layout.js';
import type { Package } from './package.js';

/** The context property that a path starts at: `a` for `this.a.b` and for a free `a.b`. */
export function propertyOf({ head, isFree, path }: Reference): string | undefined {
  if (isFree) return head;
  return head === 'this' ? path.tail[0] : undefined;
}

/** Whether the path is that property itself, and not something inside it. */
function isWholeProperty({ head, path }: Reference): boolean {
  return path.tail.length === (head === 'this' ? 1 : 0);
}

/** The name of the component or helper that a call hands its arguments to, where that is static. */
export function receiverName(call: Call): string | undefined {
  const [first] = call.node.params;
  if (call.name === 'component') return first?.type === 'StringLiteral' ? first.value : undefined;
  return call.name;
}

export function componentOfElement({ tag }: ASTv1.ElementNode, scope: Scope): string | undefined {
  return /^[A-Z][^.]*$/.test(tag) && !scope.binds(tag) ? componentNameOfTag(tag) : undefined;
}

function receiverOf({ role, call }: Reference): string | undefined {
  if (role === 'argument') return receiverName(call);
  return call.element && componentOfElement(call.element, call.scope);
}

/** Whether a reference is handed to something that may assign to it. */
function isWritten(reference: Reference, home: Package): boolean {
  const { call, path, role } = reference;
  if (role === 'argument' && call.node.params[0] === path) {
    // `set` is ember-set-helper's, which once took the path itself.
    return (
      call.name === 'mut' || (call.name === 'set' && call.node.params[1]?.type !== 'StringLiteral')
    );
  }
  const key = argumentKey(reference);
  const receiver = receiverOf(reference);
  if (key === undefined || call.place === 'modifier') return false;
  if (receiver && home.registry().isHelper(receiver)) return false;

  const isTwoWayByCustom = key === 'value' || key === 'checked';
  const classFile = receiver && home.registry().resolve('component', receiver);
  if (!classFile) return isTwoWayByCustom;
  const receiverClass = classOf(home.project, classFile);
  // Only a classic component's arguments are bound both ways.
  if (receiverClass.base === 'glimmer-component') return false;
  return isTwoWayByCustom || namesSetBy(receiverClass).has(key);
}

/** Helpers that take an object and the name of a property to change. */
const SETS_BY_NAME = /^(set|toggle|toggle-action|ref|get)$/;

export function writesProperty(template: Template, home: Package, property: string): boolean {
  return template.index.references.some((reference) => {
    if (propertyOf(reference) === property)
      return isWholeProperty(reference) && isWritten(reference, home);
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
