// The edits that leave one `.style()` in place of a container's settings.
import type * as t from '@babel/types';
import { insert, replace, type Edit, type Span } from '../core/edits.js';
import { indentAt, lineEndAt } from '../syntax/lines.js';
import { isCall, isMember, unwrap } from '../syntax/script/nodes.js';
import { pathOf } from '../syntax/script/query.js';
import {
  commentsIn,
  listItemSpans,
  nextToken,
  removeCode,
  statementSpan,
} from '../syntax/script/removal.js';
import { spanOf, type Script } from '../syntax/script/script.js';
import type { MethodCall } from './containers.js';
import type { Created } from './merge-point.js';
import { optionsOf, type Setting } from './settings.js';
import { isDynamic } from './style-argument.js';

export function mergeEdits(
  script: Script,
  container: Created,
  settings: Setting[],
  point: Setting,
  argument: string,
): Edit[] {
  const moved = settings.filter(isDynamic).map(({ value }) => spanOf(value));
  const dropped = settings.flatMap((setting) => (setting !== point && setting.method) || []);
  const options = settings.filter(({ method }) => !method).map(({ node }) => node);
  const removals = [
    ...dropped.map(
      (method) => emptiedStatement(script, method, dropped) ?? callSpan(script, method),
    ),
    ...optionSpans(script, container, options),
  ];
  return [
    ...removeCode(script, removals, moved),
    styleEdit(script, container, point, argument, moved),
  ];
}

function styleEdit(
  script: Script,
  container: Created,
  { name, value, method }: Setting,
  argument: string,
  moved: Span[],
): Edit {
  if (name === 'style' && value) return replace(spanOf(value), argument);
  if (method) {
    const span = callSpan(script, method);
    const dot = method.member.optional ? '?.' : '.';
    return replace(span, `${dot}style(${commentsIn(script, span, moved)}${argument})`);
  }
  // The new call gets a line of its own where the chain's next call has one.
  const { end } = spanOf(container.creation);
  const next = nextToken(script, end);
  const isOnOwnLine = script.text[next] === '.' && /[\r\n]/.test(script.text.slice(end, next));
  if (!isOnOwnLine) return insert(end, `.style(${argument})`);
  return insert(
    next,
    `.style(${argument})${lineEndAt(script.text, end)}${indentAt(script.text, next)}`,
  );
}

/** From the dot to the closing parenthesis. */
function callSpan(script: Script, { member, call }: MethodCall): Span {
  let start = nextToken(script, spanOf(member.object).end);
  while (script.text[start] === ')') start = nextToken(script, start + 1);
  return { start, end: spanOf(call ?? member).end };
}

/** The statement around `method`, if nothing but a variable would be left of it. */
function emptiedStatement(
  script: Script,
  { member }: MethodCall,
  dropped: MethodCall[],
): Span | undefined {
  const statement = pathOf(script, member).getStatementParent()?.node;
  if (statement?.type !== 'ExpressionStatement') return undefined;
  let rest = unwrap(statement.expression);
  while (isCall(rest) && isMember(rest.callee) && dropped.some(({ call }) => call === rest)) {
    rest = unwrap(rest.callee.object);
  }
  return rest.type === 'Identifier' ? statementSpan(script, statement) : undefined;
}

function optionSpans(script: Script, container: Created, options: t.Node[]): Span[] {
  const given = optionsOf(container);
  const object = given && unwrap(given);
  if (!given || object?.type !== 'ObjectExpression' || options.length === 0) return [];
  const all = container.creation.arguments;
  return options.length === object.properties.length && all.length === 2
    ? listItemSpans(script, all, [given])
    : listItemSpans(script, object.properties, options);
}
