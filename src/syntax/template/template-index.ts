// One walk over a template, shared by all transforms: every path, call and element with its scope.
import type { ASTv1 } from '@glimmer/syntax';
import { legacyAlias } from './legacy-blocks.js';

export type CallNode =
  | ASTv1.MustacheStatement
  | ASTv1.BlockStatement
  | ASTv1.SubExpression
  | ASTv1.ElementModifierStatement;

export interface Scope {
  /** Whether a block param, or the JavaScript around the template, has this name. */
  binds: (name: string) => boolean;
  /** The enclosing blocks, outermost first. A block does not enclose its own `{{else}}`. */
  blocks: readonly Call<ASTv1.BlockStatement>[];
  /** The block params of each `{{#with}}` whose `{{else}}` this is. Ember 3.26 leaks them into it. */
  leaked?: readonly string[];
  /** The innermost block or element that has block params. */
  binder?: Binder;
}

export interface Binder {
  names: readonly string[];
  by: Call<ASTv1.BlockStatement> | Element;
}

export type Place = 'content' | 'attribute' | 'named-argument' | 'block' | 'modifier' | 'argument';

export interface Call<Node extends CallNode = CallNode> {
  node: Node;
  /** The callee, when it is a plain name that nothing in scope shadows. */
  name: string | undefined;
  place: Place;
  scope: Scope;
  /** The call that takes this one as an argument, and the named argument if it is one. */
  outer?: Call;
  pair?: ASTv1.HashPair;
  /** The element that holds this call in an attribute or as a modifier. */
  element?: ASTv1.ElementNode;
  attribute?: ASTv1.AttrNode;
}

export interface Reference {
  path: ASTv1.PathExpression;
  /** `this`, `@name` or a bare name. */
  head: string;
  /** A bare name that nothing in scope binds. */
  isFree: boolean;
  /** `value` is a whole mustache with no arguments; `callee` is any other first path. */
  role: 'value' | 'callee' | 'argument';
  call: Call;
  pair?: ASTv1.HashPair;
}

export interface Element {
  node: ASTv1.ElementNode;
  scope: Scope;
  /** For a named block such as `<:header>`, the invocation that it belongs to. */
  invocation?: Element;
}

export interface TemplateIndex {
  references: Reference[];
  calls: Call[];
  elements: Element[];
}

export function indexTemplate(ast: ASTv1.Template, binds: Scope['binds']): TemplateIndex {
  const index: TemplateIndex = { references: [], calls: [], elements: [] };

  function visitBody(body: ASTv1.Statement[], scope: Scope, parent?: Element): void {
    for (const node of body) {
      if (node.type === 'MustacheStatement') visitCall(node, { place: 'content', scope });
      else if (node.type === 'BlockStatement') visitBlock(node, scope);
      else if (node.type === 'ElementNode') visitElement(node, scope, parent);
    }
  }

  function visitBlock(node: ASTv1.BlockStatement, scope: Scope): void {
    const call = visitCall(node, { place: 'block', scope });
    const alias = legacyAlias(node);
    const names = alias ? [alias.name.original] : node.program.blockParams;
    visitBody(node.program.body, {
      ...extend(scope, names, call),
      blocks: [...scope.blocks, call],
    });
    const leaked = call.name === 'with' ? [...(scope.leaked ?? []), ...names] : scope.leaked;
    if (node.inverse) visitBody(node.inverse.body, { ...scope, leaked });
  }

  function visitElement(element: ASTv1.ElementNode, scope: Scope, parent?: Element): void {
    const invocation = element.tag.startsWith(':') ? parent : undefined;
    const indexed = { node: element, scope, invocation };
    index.elements.push(indexed);
    for (const attribute of element.attributes) {
      const { name, value } = attribute;
      const place = name.startsWith('@') && value.type === 'MustacheStatement';
      for (const part of value.type === 'ConcatStatement' ? value.parts : [value]) {
        if (part.type === 'TextNode') continue;
        visitCall(part, {
          place: place ? 'named-argument' : 'attribute',
          scope,
          element,
          attribute,
        });
      }
    }
    for (const node of element.modifiers) visitCall(node, { place: 'modifier', scope, element });
    visitBody(element.children, extend(scope, element.blockParams, indexed), indexed);
  }

  function visitCall<Node extends CallNode>(
    node: Node,
    site: Omit<Call, 'node' | 'name'>,
  ): Call<Node> {
    const name = plainName(node.path);
    const { place, scope, outer, pair, element, attribute } = site;
    const call = {
      node,
      name: name && !scope.binds(name) ? name : undefined,
      place,
      scope,
      outer,
      pair,
      element,
      attribute,
    };
    index.calls.push(call);
    const isValue = node.type === 'MustacheStatement' && !hasArguments(node);
    visitExpression(node.path, isValue ? 'value' : 'callee', call);
    const alias = legacyAlias(node);
    for (const param of alias ? [alias.value] : node.params) {
      visitExpression(param, 'argument', call);
    }
    for (const each of node.hash.pairs) visitExpression(each.value, 'argument', call, each);
    return call;
  }

  function visitExpression(
    node: ASTv1.Expression,
    role: Reference['role'],
    call: Call,
    pair?: ASTv1.HashPair,
  ): void {
    if (node.type === 'SubExpression') {
      visitCall(node, { place: 'argument', scope: call.scope, outer: call, pair });
    } else if (node.type === 'PathExpression') {
      const head = node.head.original;
      const isFree = node.head.type === 'VarHead' && !call.scope.binds(head);
      index.references.push({ path: node, head, isFree, role, call, pair });
    }
  }

  visitBody(ast.body, { binds, blocks: [] });
  return index;
}

function extend(scope: Scope, names: readonly string[], by: Binder['by']): Scope {
  if (names.length === 0) return scope;
  const binds = (name: string): boolean => names.includes(name) || scope.binds(name);
  return { ...scope, binds, binder: { names, by } };
}

/** The block or element whose block param `name` is. */
export function binderOf({ binder }: Scope, name: string): Binder | undefined {
  return !binder || binder.names.includes(name) ? binder : binderOf(binder.by.scope, name);
}

export function isElement(user: Call | Element): user is Element {
  return user.node.type === 'ElementNode';
}

/** The name of an undotted path that starts with neither `this` nor `@`. */
export function plainName(node: ASTv1.Expression): string | undefined {
  if (node.type !== 'PathExpression' || node.head.type !== 'VarHead') return undefined;
  return node.tail.length === 0 ? node.head.name : undefined;
}

export function hasArguments(node: CallNode): boolean {
  return node.params.length > 0 || node.hash.pairs.length > 0;
}

export function findPair(node: CallNode, key: string): ASTv1.HashPair | undefined {
  return node.hash.pairs.find((pair) => pair.key === key);
}

/** The named argument that a reference is the whole value of: `key=x` or `@key={{x}}`. */
export function argumentKey({ role, pair, call }: Reference): string | undefined {
  if (role === 'argument') return pair?.key;
  return role === 'value' && call.place === 'named-argument'
    ? call.attribute?.name.slice(1)
    : undefined;
}
