// What can be known of an expression without running it.
import type * as t from '@babel/types';
import * as nodes from './nodes.js';
import { bindingAt } from './query.js';
import type { Script } from './script.js';

/** The expression itself, or the initial value of the constant that it names. */
export function constantValue(script: Script, wrapped: t.Node): t.Node {
  const node = nodes.unwrap(wrapped);
  const binding = node.type === 'Identifier' ? bindingAt(script, node, node.name) : undefined;
  const declarator = binding?.constant ? binding.path.node : undefined;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return node;
  const isEarlier = (declarator.end ?? 0) <= (node.start ?? 0);
  return declarator.init && isEarlier ? constantValue(script, declarator.init) : node;
}

export type Primitive = 'string' | 'number' | 'boolean';

const TYPE_OF: Record<string, Primitive> = {
  StringLiteral: 'string',
  TemplateLiteral: 'string',
  TSStringKeyword: 'string',
  NumericLiteral: 'number',
  TSNumberKeyword: 'number',
  BooleanLiteral: 'boolean',
  TSBooleanKeyword: 'boolean',
};

export function primitiveTypeOf(script: Script, expression: t.Node): Primitive | undefined {
  const node = constantValue(script, expression);
  const typeOf = (inner: t.Node): Primitive | undefined => primitiveTypeOf(script, inner);
  const shared = (a: t.Node, b: t.Node): Primitive | undefined => {
    const type = typeOf(a);
    return type === typeOf(b) ? type : undefined;
  };
  switch (node.type) {
    case 'Identifier': {
      const { typeAnnotation, optional } = bindingAt(script, node, node.name)?.identifier ?? {};
      const isAnnotated = typeAnnotation?.type === 'TSTypeAnnotation' && !optional;
      return isAnnotated ? TYPE_OF[typeAnnotation.typeAnnotation.type] : undefined;
    }
    case 'ConditionalExpression':
      return shared(node.consequent, node.alternate);
    case 'LogicalExpression':
      return shared(node.left, node.right);
    case 'UnaryExpression':
      if (node.operator === '!') return 'boolean';
      return /^[-+~]$/.test(node.operator) ? 'number' : undefined;
    case 'BinaryExpression': {
      if (/^([=!]==?|[<>]=?|in|instanceof)$/.test(node.operator)) return 'boolean';
      if (node.operator !== '+') return 'number';
      const sides = [typeOf(node.left), typeOf(node.right)];
      if (sides.includes('string')) return 'string';
      return sides.includes(undefined) ? undefined : 'number';
    }
    case 'CallExpression': {
      const callee = nodes.dottedName(node.callee) ?? '';
      if (bindingAt(script, node, callee.replace(/\..*/, ''))) return undefined;
      if (/^(Number|parseInt|parseFloat|Math\.\w+)$/.test(callee)) return 'number';
      return callee === 'String' ? 'string' : undefined;
    }
    default:
      return TYPE_OF[node.type];
  }
}

/** `constant` gives the same whenever it runs, `read` looks at state, `effect` may change it. */
export type Purity = 'constant' | 'read' | 'effect';

const EFFECT =
  /^((Optional)?Call|New|Assignment|Update|Await|Yield|TaggedTemplate)Expression$|^Spread/;

export function purityOf(script: Script, root: t.Node): Purity {
  let purity: Purity = 'constant';
  nodes.walk(root, (node, parent) => {
    if (EFFECT.test(node.type) || ('operator' in node && node.operator === 'delete'))
      purity = 'effect';
    if (purity === 'effect' || nodes.isFunction(node) || /^TS(?!.*Expression$)/.test(node.type))
      return false;
    const isKey = parent?.type === 'ObjectProperty' && parent.key === node && !parent.computed;
    const isVariable = node.type === 'Identifier' && !isKey && node.name !== 'undefined';
    if (nodes.isMember(node) || (isVariable && !bindingAt(script, node, node.name)?.constant)) {
      purity = 'read';
    }
    return true;
  });
  return purity;
}

/** Whether two pieces of code may swap places. */
export function commute(a: Purity, b: Purity): boolean {
  return a === 'constant' || b === 'constant' || (a === 'read' && b === 'read');
}
