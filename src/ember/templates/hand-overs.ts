// Where a value in a template goes next: into a block param, or into a component's arguments.
import type { ASTv1 } from '@glimmer/syntax';
import {
  findPair,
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

/** Who gets the arguments of `call`, or with `viaTag`, those of the element that holds it. */
export function receiverOf(
  call: Call,
  viaTag: boolean,
  template: Template,
  home: EmberPackage,
): string | undefined {
  const element = viaTag ? call.element : undefined;
  const direct = element ? componentOfElement(element, call.scope) : receiverName(call);
  const [local = '', key] = (element?.tag ?? template.source(call.node.path)).split('.');
  if (direct !== undefined || !call.scope.binds(local)) return direct;

  // A contextual component: bound by `let`, or yielded in a hash by the component around it.
  const block = call.scope.blocks.findLast(({ node }) => node.program.blockParams.includes(local));
  if (key === undefined)
    return curriedName(block?.node.params[block.node.program.blockParams.indexOf(local)]);
  const outer = template.index.elements.findLast(
    ({ node }) =>
      node.blockParams.includes(local) &&
      template.span(node).start < template.span(call.node).start,
  );
  const yielders = [
    block && receiverName(block),
    outer && componentOfElement(outer.node, outer.scope),
  ];
  return yielders
    .flatMap((name) => templateOf(home, name)?.index.calls ?? [])
    .map(({ node }) => curriedName(findPair(node, key)?.value))
    .find(Boolean);
}

/** The uses of the block param that `let` or `with` binds to an argument. */
export function aliasesOf(call: Call, argument: unknown, template: Template): Reference[] {
  const { node, name } = call;
  if (node.type !== 'BlockStatement' || (name !== 'let' && name !== 'with')) return [];
  const alias = node.program.blockParams[node.params.findIndex((param) => param === argument)];
  return template.index.references.filter(
    ({ head, call: { scope } }) => head === alias && scope.blocks.some((block) => block === call),
  );
}

/** The uses of one argument in its component's template. */
export function usesOfArgument({ index }: Template, key: string): Reference[] {
  return index.references.filter(
    (reference) => reference.head === `@${key}` || propertyOf(reference) === key,
  );
}
