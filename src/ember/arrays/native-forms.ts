// The native call that does exactly what one of Ember's does, where there is one.
import type * as t from '@babel/types';
import { code, type Code, type Hole } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt, parentOf } from '../../syntax/script/query.js';
import { spanOf } from '../../syntax/script/script.js';
import { purityOf } from '../../syntax/script/values.js';
import { joinedStart } from './chains.js';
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
  const item = itemName(site, method);
  const key = (of: string, node: t.Node): Hole => {
    const path = nodes.stringValue(node);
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
    return code`${head}filter((${item}) => ${item} !== null && ${item} !== undefined)`;
  const isPlain = call.type === 'CallExpression';
  const fitsLine = !script.source(object).includes('\n') || joinedStart(script, object);
  if (name === 'uniq' && isNative && isPlain && fitsLine)
    return bindingAt(script, call, 'Set') ? undefined : code`[...new Set(${object})]`;
  if (!first) return undefined;
  if (/^(mapBy|getEach)$/.test(name) && canMove && !second)
    return code`${head}map((${item}) => ${key(item, first)})`;
  const test = Object.hasOwn(TESTS, name) ? TESTS[name] : undefined;
  if (test && canMove && args.length <= 2 && (isNative || test !== 'some')) {
    const [value, isNegated] = [key(item, first), name === 'rejectBy'];
    if (second && isNegated) return code`${head}${test}((${item}) => ${value} !== ${second})`;
    if (second) return code`${head}${test}((${item}) => ${value} === ${second})`;
    return code`${head}${test}((${item}) => ${isNegated ? code`!${value}` : value})`;
  }
  if (name === 'sortBy' && canMove && !second && !/\b[ab]\b/.test(variablesIn(site, args))) {
    const order = code`(a, b) => ${site.ember('@ember/utils', 'compare')}(${key('a', first)}, ${key('b', first)})`;
    return isFresh(script, object)
      ? code`${head}sort(${order})`
      : code`${head}slice().sort(${order})`;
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

const RESERVED =
  /^(case|class|const|default|delete|enum|export|function|import|interface|let|new|package|return|static|switch|this|try|var|while|with|yield|eval|get|compare|argument|await|break|catch|do|else|extend|for|if|in|null|private|public|super|throw|true|false|void|continue|debugger|finally|protected|typeof|instanceof)$/;

/** `user` for an item of `users`, where that name hides no other. */
function itemName(site: Site, { call, callee }: MethodCall): string {
  let list: t.Node = callee.object;
  while (nodes.isCall(list) && nodes.isMember(list.callee)) {
    if (!/^(filter|reject|sort|slice|toArray|uniq)/.test(nodes.calleeName(list) ?? '')) break;
    list = list.callee.object;
  }
  const whole = lastNameOf(site.script, list).replace(/^_+/, '');
  // A long name, or a constant's, gives its last word.
  const lastWord = /[A-Z][a-z]+$|(?<![a-zA-Z])[A-Z]+$/.exec(whole)?.[0].toLowerCase();
  const plural = whole.length > 16 || /^[A-Z_]+$/.test(whole) ? (lastWord ?? whole) : whole;
  const singular = plural
    .replace(/ies$/, 'ys')
    .replace(/(ss|x|ch|sh|tus)es$/, '$1s')
    .slice(0, -1);
  const isPlural = /^[a-z][a-zA-Z]{1,14}[^siu]s$/.test(plural) && !RESERVED.test(singular);
  const isFree = (name: string): boolean =>
    !bindingAt(site.script, call, name) &&
    !variablesIn(site, call.arguments)
      .split(/[^\w$.]|\.\w+/)
      .includes(name);
  let name = [...(isPlural ? [singular] : []), 'item', 'entry'].find(isFree);
  for (let count = 2; !name; count++) name = [`item${count}`].find(isFree);
  return name;
}
