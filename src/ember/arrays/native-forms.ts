// The native call that does exactly what one of Ember's does, where there is one.
import type * as t from '@babel/types';
import { code, type Code, type Hole } from '../../syntax/script/editor/code.js';
import { RESERVED } from '../../syntax/script/editor/names.js';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt, parentOf } from '../../syntax/script/query.js';
import { spanOf } from '../../syntax/script/script.js';
import { purityOf } from '../../syntax/script/values.js';
import { loneParameter } from './arrow-style.js';
import { joinedStart } from './chains.js';
import { isParsedJson, isPlainKey } from './json.js';
import { fitted } from './line-width.js';
import { isFresh, isUnobserved } from './local.js';
import { isRepeatable, lastNameOf } from './reads.js';
import type { Site } from './site.js';

export interface MethodCall {
  call: nodes.CallNode;
  callee: nodes.MemberNode;
  name: string;
  /** Otherwise it may also be a proxy, which has `map` and `filter` but no `some` or `[0]`. */
  isNative: boolean;
}

const TESTS: Record<string, string> = {
  filterBy: 'filter',
  rejectBy: 'filter',
  findBy: 'find',
  isEvery: 'every',
  isAny: 'some',
};

export function nativeForm(site: Site, method: MethodCall): Code | undefined {
  const { call, callee, name, isNative } = method;
  const { script } = site;
  const { object } = callee;
  const args = call.arguments;
  const [first, second] = args;
  if (callee.computed || args.some(({ type }) => type === 'SpreadElement')) return undefined;
  if (hasComment(site, spanOf(callee).end, spanOf(call).end)) return undefined;
  if (call.type === 'OptionalCallExpression' && call.optional) return undefined;
  // All up to the method's name stays as it is, with the line breaks of a chain.
  const head = { start: spanOf(call).start, end: spanOf(callee.property).start };
  const [item, short] = itemNames(site, method);
  const calling = (native: string, body: (of: string) => Hole): Code =>
    fitted(script, call, head.end, native, [
      code`${loneParameter(script, item)} => ${body(item)}`,
      code`${loneParameter(script, short)} => ${body(short)}`,
    ]);
  const key = (of: string, node: t.Node): Hole => {
    const path = nodes.stringValue(node);
    if (isPlainKey(path) && isParsedJson(script, object)) return code`${of}.${path}`;
    return path ? site.read(of, path) : code`${site.ember('@ember/object', 'get')}(${of}, ${node})`;
  };
  // In a callback, TypeScript forgets what it knew of anything that can change.
  const canMove = args.every(
    (each) =>
      isRepeatable(script, each) &&
      (!/ts$/.test(script.path) || purityOf(script, each) === 'constant'),
  );

  if (name === 'toArray') return code`${head}slice()`;
  if (name === 'compact')
    return calling('filter', (of) => code`${of} !== null && ${of} !== undefined`);
  const isPlain = call.type === 'CallExpression';
  const fitsLine = !script.source(object).includes('\n') || joinedStart(script, object);
  if (name === 'uniq' && isNative && isPlain && fitsLine)
    return bindingAt(script, call, 'Set') ? undefined : code`[...new Set(${object})]`;
  if (!first) return undefined;
  if (/^(mapBy|getEach)$/.test(name) && canMove && !second)
    return calling('map', (of) => key(of, first));
  const test = Object.hasOwn(TESTS, name) ? TESTS[name] : undefined;
  if (test && canMove && args.length <= 2 && (isNative || test !== 'some')) {
    const isNegated = name === 'rejectBy';
    return calling(test, (of) => {
      const value = key(of, first);
      if (!second) return isNegated ? code`!${value}` : value;
      return isNegated ? code`${value} !== ${second}` : code`${value} === ${second}`;
    });
  }
  if (name === 'sortBy' && canMove && !second && !/\b[ab]\b/.test(variablesIn(site, args))) {
    const order = code`(a, b) => ${site.ember('@ember/utils', 'compare')}(${key('a', first)}, ${key('b', first)})`;
    return fitted(script, call, head.end, isFresh(script, object) ? 'sort' : 'slice().sort', [
      order,
    ]);
  }
  if (!isNative || second) return undefined;
  if (name === 'any') return code`${head}some(${first})`;
  if (name === 'objectAt' && isPlain && !isCalled(site, call)) return code`${object}[${first}]`;
  const added = /^(push|unshift)Object(s?)$/.exec(name);
  if (!added || !isResultUnused(site, call)) return undefined;
  if (!isUnobserved(script, object)) return undefined;
  if (!added[2]) return code`${head}${added[1] ?? ''}(${first})`;
  if (first.type !== 'ArrayExpression' || first.elements.includes(null)) return undefined;
  const items = { start: spanOf(first).start + 1, end: spanOf(first).end - 1 };
  return code`${head}${added[1] ?? ''}(${items})`;
}

function isResultUnused({ script }: Site, call: t.Node): boolean {
  const parent = parentOf(script, call);
  if (parent?.type !== 'ArrowFunctionExpression') return parent?.type === 'ExpressionStatement';
  const outer = parentOf(script, parent);
  return nodes.isCall(outer) && nodes.calleeName(outer) === 'forEach';
}

/** `list[0]()` would hand the list to the function as `this`. */
export function isCalled({ script }: Site, node: t.Node): boolean {
  const parent = parentOf(script, node);
  return nodes.isCall(parent) && parent.callee === node;
}

export function hasComment({ script }: Site, from: number, to: number): boolean {
  return (script.ast.comments ?? []).some(({ start = 0 }) => start >= from && start < to);
}

function variablesIn({ script }: Site, args: readonly t.Node[]): string {
  return args
    .filter(({ type }) => type !== 'StringLiteral')
    .map((each) => script.source(each))
    .join(' ');
}

/** `user` for an item of `users`, and a name for a long line. Neither hides another. */
function itemNames(site: Site, { call, callee }: MethodCall): [string, string] {
  let list: t.Node = callee.object;
  while (nodes.isCall(list) && nodes.isMember(list.callee)) {
    if (!/^(filter|reject|sort|slice|toArray|uniq)/.test(nodes.calleeName(list) ?? '')) break;
    list = list.callee.object;
  }
  const whole = lastNameOf(site.script, list).replace(
    /^_*(?:all([A-Z])(?=[a-z]))?/,
    (_, first = '') => String(first).toLowerCase(),
  );
  // A long name, or a constant's, gives its last word.
  const lastWord = /[A-Z][a-z]+$|(?<![a-zA-Z])[A-Z]+$/.exec(whole)?.[0].toLowerCase();
  const plural = whole.length > 16 || /^[A-Z_]+$/.test(whole) ? (lastWord ?? whole) : whole;
  const singular = plural
    .replace(/ies$/, 'ys')
    .replace(/(gno|aly|the)ses$/, '$1siss')
    .replace(/(ss|x|ch|sh|tus)es$/, '$1s')
    .slice(0, -1);
  const isUsable = !RESERVED.test(singular) && !/^(get|compare|argument)$/.test(singular);
  const isPlural = /^[a-z][a-zA-Z]{1,14}[^siu]s$/.test(plural) && isUsable;
  const isFree = (name: string): boolean =>
    !bindingAt(site.script, call, name) &&
    !variablesIn(site, call.arguments)
      .split(/[^\w$.]|\.\w+/)
      .includes(name);
  let plain = ['item', 'entry'].find(isFree);
  for (let count = 2; !plain; count++) plain = [`item${count}`].find(isFree);
  const name = isPlural && isFree(singular) ? singular : plain;
  // A few columns are not worth a vaguer name.
  return [name, name.length > plain.length + 3 ? plain : name];
}
