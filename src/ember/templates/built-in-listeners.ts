// Event arguments of a built-in component → `{{on}}`, with a handler that gets what it got before.
import type * as t from '@babel/types';
import type { ASTv1 } from '@glimmer/syntax';
import * as nodes from '../../syntax/script/nodes.js';
import { quoteIn } from '../../syntax/template/spans.js';
import { plainName, type Scope } from '../../syntax/template/template-index.js';
import { closureFor, ownHandlers } from '../send-action/senders.js';
import { literalName } from '../send-action/values.js';
import type { TemplateContext } from '../template-transform.js';
import { hasAddon } from './addon-syntax.js';
import { EVENT, IDS, type Tag, type Verdict } from './built-in-arguments.js';

export type Passed = ASTv1.Expression | ASTv1.AttrNode['value'];

/** One invocation, with its named arguments under names that have no `@`. */
export interface BuiltIn {
  tag: Tag;
  named: Map<string, Passed>;
  scope: Scope;
}

/** Their handlers get the value, and then the event. */
const VALUE_FIRST = /^(focus-(in|out)|key-(press|up|down))$/;

interface Closure {
  /** The call of `action`, without brackets. */
  text: string;
  /** How many arguments it brings along. */
  given: number;
  /** How many its handlers can see. */
  seen: number;
}

export function arityOf(handler: t.Function): number {
  const isOpen =
    handler.params.some(({ type }) => type === 'RestElement') ||
    nodes.someNode(handler.body, (node) => node.type === 'Identifier' && node.name === 'arguments');
  return isOpen ? Infinity : handler.params.length;
}

function closureOf(value: Passed, scope: Scope, context: TemplateContext): Closure | undefined {
  const { template } = context;
  const seenBy = (name: string | undefined): number => {
    const handlers = name === undefined ? undefined : ownHandlers(context, name);
    return handlers ? Math.max(...handlers.map(arityOf)) : Infinity;
  };
  const name = literalName(value);
  if (name !== undefined) {
    const text = closureFor(context, name, quoteIn(template, value));
    if (!text) return undefined;
    return { text, given: 0, seen: text.includes(' this.send ') ? Infinity : seenBy(name) };
  }
  const isCall = value.type === 'SubExpression' || value.type === 'MustacheStatement';
  if (!isCall || plainName(value.path) !== 'action' || scope.binds('action')) return undefined;
  const [first, ...rest] = value.params;
  const text = template.source(value).replace(/^(\(|\{\{~?)\s*|\s*(\)|~?\}\})$/g, '');
  const isPlain = value.hash.pairs.length === 0;
  return { text, given: rest.length, seen: isPlain ? seenBy(literalName(first)) : Infinity };
}

/** `{{on}}` runs before the component's own listener, where the argument ran after it. */
function dependsOnOrder({ tag, named }: BuiltIn, event: string): boolean {
  if (tag === 'LinkTo') return event === 'click';
  const type = named.has('type') ? literalName(named.get('type')) : 'text';
  const has = (...keys: string[]): boolean => keys.some((key) => named.has(key));
  return (
    (event === 'keyup' && has('enter', 'insert-newline', 'escape-press')) ||
    (event === 'input' && has('value', 'checked')) ||
    // In a text field, the `input` event before it has set the value.
    (event === 'change' && (type === undefined || type === 'checkbox'))
  );
}

/** Undefined where the argument is no listener, or has no exact modifier. */
export function judgeListener(
  builtIn: BuiltIn,
  key: string,
  context: TemplateContext,
  /** A helper that keeps the event from a handler whose parameters are unknown. */
  dropsEvent?: string,
): Verdict | undefined {
  const { tag, named, scope } = builtIn;
  const { home, template, isStrict } = context;
  const value = named.get(key);
  // ember-link-action calls this with no arguments, just before the transition.
  const isLinkAction =
    tag === 'LinkTo' && key === 'invokeAction' && hasAddon(home, 'ember-link-action');
  const isValueFirst = tag !== 'LinkTo' && VALUE_FIRST.test(key);
  const isPlain = EVENT.test(key) && !key.includes('-') && literalName(value) === undefined;
  // Before 3.27 these were delegated, and some stopped the event.
  if (!value || isStrict || !home.targetVersion.atLeast('3.27')) return undefined;
  const closure = (isLinkAction || isValueFirst || isPlain) && closureOf(value, scope, context);
  if (!closure) return undefined;

  const event = isLinkAction
    ? 'click'
    : key.replace('doubleClick', 'dblclick').replace('-', '').toLowerCase();
  if (!isLinkAction && dependsOnOrder(builtIn, event)) return undefined;
  const { text, given, seen } = closure;
  const quote = /['"]/.exec(text)?.[0] ?? quoteIn(template, value);
  const on = (handler: string): Verdict => ({
    name: `on ${key}`,
    deprecation: isLinkAction ? IDS.other : IDS.attribute,
    modifier: `{{on ${quote}${event}${quote} (${handler})}}`,
  });
  if (isPlain || seen <= given) return on(text);
  // The event must not reach a parameter that got nothing.
  if (isLinkAction && dropsEvent) return on(`${dropsEvent} (${text})`);
  if (isLinkAction)
    return seen < Infinity ? on(text + ' undefined'.repeat(seen - given)) : undefined;
  if (seen > given + 1) return undefined;
  return on(`${given > 0 ? `action (${text})` : text} value=${quote}target.value${quote}`);
}
