// The property or the component that a template names outright, with nothing followed.
import type { ASTv1 } from '@glimmer/syntax';
import {
  plainName,
  type Call,
  type Reference,
  type Scope,
} from '../../syntax/template/template-index.js';
import type { Template } from '../../syntax/template/template.js';
import { componentNameOfTag } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';

/** The context property that a path starts at: `a` for `this.a.b` and for a free `a.b`. */
export function propertyOf({ head, isFree, path }: Reference): string | undefined {
  if (isFree) return head;
  return head === 'this' ? path.tail[0] : undefined;
}

/** The name of the component or helper that a call hands its arguments to, where that is static. */
export function receiverName(call: Call): string | undefined {
  return call.name === 'component' ? curriedName(call.node) : call.name;
}

export function componentOfElement({ tag }: ASTv1.ElementNode, scope: Scope): string | undefined {
  return /^[A-Z][^.]*$/.test(tag) && !scope.binds(tag) ? componentNameOfTag(tag) : undefined;
}

/** `x` for `(component "x")`. */
function curriedName(node: ASTv1.Node | undefined): string | undefined {
  if (!node || !('params' in node) || !('path' in node) || plainName(node.path) !== 'component')
    return undefined;
  return node.params[0]?.type === 'StringLiteral' ? node.params[0].value : undefined;
}

/** `word` saves the parse of a template that lacks it. */
export function templateOf(
  home: EmberPackage,
  component: string | undefined,
  word = '',
): Template | undefined {
  const path = component && registryOf(home).resolve('component-template', component);
  const { files } = home.project;
  return path && files.read(path)?.includes(word) ? files.template(path) : undefined;
}
