// Small readers of Babel nodes. They load no library, so they suit code that every run reaches.
import type * as t from '@babel/types';

const NOT_CHILDREN = new Set([
  'loc',
  'extra',
  'comments',
  'leadingComments',
  'trailingComments',
  'innerComments',
]);

/** Visits `root` and all below it in source order. Returning `false` skips a node's children. */
export function walk(
  root: t.Node,
  visit: (node: t.Node, parent: t.Node | undefined) => boolean | void,
  parent?: t.Node,
): void {
  if (visit(root, parent) === false) return;
  // Four in five nodes are of these types, and need no search for their children.
  switch (root.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
    case 'ThisExpression':
      return;
    case 'Identifier':
      if (root.typeAnnotation ?? root.decorators) break;
      return;
    case 'MemberExpression':
      walk(root.object, visit, root);
      return walk(root.property, visit, root);
    case 'ExpressionStatement':
      return walk(root.expression, visit, root);
    case 'CallExpression':
      if (root.typeParameters ?? root.typeArguments) break;
      walk(root.callee, visit, root);
      for (const child of root.arguments) walk(child, visit, root);
      return;
    case 'ObjectExpression':
      for (const child of root.properties) walk(child, visit, root);
      return;
    case 'ObjectProperty':
      if (root.decorators) break;
      walk(root.key, visit, root);
      return walk(root.value, visit, root);
  }
  for (const child of childrenOf(root)) walk(child, visit, root);
}

function childrenOf(node: t.Node): t.Node[] {
  const children: t.Node[] = [];
  let isSorted = true;
  let position = 0;
  for (const key in node) {
    const value: unknown = node[key as keyof t.Node];
    if (typeof value !== 'object' || value === null || NOT_CHILDREN.has(key)) continue;
    const list = Array.isArray(value) ? (value as (t.Node | null)[]) : undefined;
    for (let index = 0; index < (list?.length ?? 1); index++) {
      const child = list ? list[index] : (value as t.Node);
      if (typeof child?.type !== 'string') continue;
      isSorted &&= position <= (child.start ?? 0);
      position = child.start ?? 0;
      children.push(child);
    }
  }
  // Babel's keys are out of order in places, such as template literals and `case`.
  return isSorted ? children : children.sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
}

export function someNode(root: t.Node, test: (node: t.Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}

/** Looks through TypeScript's assertions, which do nothing at run time. */
export function unwrap(node: t.Node): t.Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return unwrap(node.expression);
    default:
      return node;
  }
}

export function stringValue(node: t.Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

export type MemberNode = t.MemberExpression | t.OptionalMemberExpression;
export type CallNode = t.CallExpression | t.OptionalCallExpression;

export function isMember(node: t.Node | null | undefined): node is MemberNode {
  return node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';
}

export function isCall(node: t.Node | null | undefined): node is CallNode {
  return node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';
}

export function isFunction(node: t.Node | null | undefined): node is t.Function {
  return node != null && 'params' in node && 'body' in node && 'generator' in node;
}

export const isGetter = (node: t.Node): boolean => 'kind' in node && node.kind === 'get';

/** The static name of an object's or class's member, or of the property in `a.b` and `a['b']`. */
export function keyName(node: t.Node): string | undefined {
  const key = isMember(node) ? node.property : 'key' in node ? node.key : undefined;
  if (key?.type === 'Identifier') return 'computed' in node && node.computed ? undefined : key.name;
  return key?.type === 'NumericLiteral' ? String(key.value) : stringValue(key);
}

/** `f` for both `f()` and `a.f()`. */
export function calleeName(call: CallNode | t.NewExpression): string | undefined {
  const callee = unwrap(call.callee);
  return callee.type === 'Identifier' ? callee.name : keyName(callee);
}

/** `a.b.c` for a chain of static members that starts at a name or `this`. */
export function dottedName(wrapped: t.Node): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type === 'Super') return 'super';
  if (!isMember(node)) return undefined;
  const [object, key] = [dottedName(node.object), keyName(node)];
  return object !== undefined && key !== undefined ? `${object}.${key}` : undefined;
}

/** A member's value; a method is its own. */
export function memberValue(member: t.Node): t.Node | undefined {
  if (isFunction(member)) return member;
  return 'value' in member && /Property$/.test(member.type)
    ? ((member.value as t.Node | null) ?? undefined)
    : undefined;
}

export function propertyValue(object: t.Node | null | undefined, name: string): t.Node | undefined {
  if (object?.type !== 'ObjectExpression') return undefined;
  const property = object.properties.findLast((candidate) => keyName(candidate) === name);
  return property && memberValue(property);
}

/** A function's own `return` statements. */
export function returnsOf({ body }: t.Function): t.ReturnStatement[] {
  const found: t.ReturnStatement[] = [];
  walk(body, (node) => {
    if (node.type === 'ReturnStatement') found.push(node);
    return !isFunction(node);
  });
  return found;
}

export function decoratorsOf(node: t.Node): t.Node[] {
  return 'decorators' in node ? (node.decorators ?? []).map(({ expression }) => expression) : [];
}
