// What can be known of an expression without running it.
import type * as t from '@babel/types';
import * as nodes from './nodes.js';
import { possibleValues } from './possible-values.js';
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

/** The type of the expression, if it can have only one. */
export function primitiveTypeOf(script: Script, expression: t.Node): Primitive | undefined {
  const possible = possibleValues(script, expression);
  return (['string', 'number', 'boolean'] as const).find((primitive) =>
    possible.every(({ type }) => type === primitive),
  );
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
