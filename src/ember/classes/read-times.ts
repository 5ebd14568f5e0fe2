// When a class's code reads a name: as soon as its member runs, or at some later time.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt, parentOf } from '../../syntax/script/query.js';
import type { Mention } from './dependents.js';
import type { Located } from './modules.js';
import { writesAt } from './spelled-writes.js';

/** These run their callback before they return. */
const RUNS_AT_ONCE =
  /^(map|flatMap|forEach|filter|reject|find(Index)?|some|any|every|reduce|sort)$/;
/** These make a member of the function that they are given. Any other may keep it for later. */
const MAKES_MEMBER = /^(computed|overridableComputed|action|task|\w+Task)$/;
/** Ember's own events. The class may trigger any other in the middle of a method. */
const OWN_EVENT = /^(init|(did|will)[A-Z]\w+|click|submit|change|(key|mouse|focus)[A-Z]\w+)$/;
const LOOP = /^(For(In|Of)?|While|DoWhile)Statement$/;

/** What lies around the mention in its member, innermost first. */
function around({ script, node, member }: Mention): t.Node[] {
  const found: t.Node[] = [];
  for (let each: t.Node | undefined = node; each; each = parentOf(script, each)) {
    found.push(each);
    if (each === member) break;
  }
  return found;
}

/** Whether something that passes `test` may have run before the mention. */
function comesAfter(mention: Mention, test: (node: t.Node) => boolean): boolean {
  const outer = around(mention);
  const method = outer.findLast(nodes.isFunction);
  // A callback may run again, and a call starts only once its arguments are worked out.
  const loop = outer.findLast(
    (node) => LOOP.test(node.type) || (nodes.isFunction(node) && node !== method),
  );
  const [, parent] = outer;
  const last = nodes.isCall(parent) ? parent.arguments.at(-1) : undefined;
  const until = loop?.end ?? last?.end ?? mention.node.start ?? 0;
  return !!method && nodes.someNode(method, (node) => (node.end ?? 0) <= until && test(node));
}

function isOnOwnEvent(call: t.Node | undefined): boolean {
  if (!nodes.isCall(call) || nodes.calleeName(call) !== 'on') return false;
  return call.arguments.every((each) => OWN_EVENT.test(nodes.stringValue(each) ?? 'init'));
}

/** It stands after an `await` or a `yield`, or in a callback. */
export function isAfterWait(mention: Mention): boolean {
  const outer = around(mention);
  const isDeferred = (callback: t.Node): boolean => {
    const [holder, ...above] = outer.slice(outer.indexOf(callback) + 1);
    if (!holder || holder === mention.member) return false;
    const call = [holder, ...above].find(nodes.isCall);
    const name = (call && nodes.calleeName(call)) ?? '';
    return above.some(nodes.isFunction)
      ? call !== holder || !RUNS_AT_ONCE.test(name)
      : !MAKES_MEMBER.test(name) && !RUNS_AT_ONCE.test(name) && !isOnOwnEvent(call);
  };
  return (
    outer.filter(nodes.isFunction).some(isDeferred) ||
    comesAfter(mention, ({ type }) => /^(Await|Yield)Expression$/.test(type))
  );
}

/** It follows a call or a write that may change what the caller passes. A getter changes nothing. */
export function isAfterCall(mention: Mention): boolean {
  const { script, member, isOverride } = mention;
  if (nodes.isGetter(member)) return false;
  // An observer or a listener runs in the middle of whatever has set it off.
  const isSetOff = (each: t.Node): boolean =>
    /^(observes|on\()/.test(script.source(each)) && !isOnOwnEvent(each);
  if (nodes.decoratorsOf(member).some(isSetOff)) return true;
  return comesAfter(mention, (node) => {
    if (nodes.isCall(node)) {
      const callee = script.source(node.callee);
      return callee.includes('super') ? isOverride : !/\bget$/.test(callee);
    }
    if (node.type === 'NewExpression') return node.arguments.length > 0;
    return writesAt(node).some(
      ({ target, name }) =>
        target.type !== 'ThisExpression' || script.text.includes(`set ${name}(`),
    );
  });
}

const ONLY_TESTS = /^(IfStatement|ExpressionStatement|(Unary|Binary)Expression)$/;
const CALLS_BY_NAME = /^(send|sendAction|tryInvoke)$/;

/** The closed list of uses of a function, or of `args`, that leave nobody to use it later. */
export function isUsedAtOnce(mention: Mention, isOnTime: (use: Mention) => boolean): boolean {
  const { script, node } = mention;
  const parent = parentOf(script, node);
  const as = (next: t.Node): boolean => isUsedAtOnce({ ...mention, node: next }, isOnTime);
  const throughVariable = (name: t.Node | undefined): boolean =>
    usesOfVariable({ script, node: name ?? node })?.every(
      (use) => isOnTime({ ...mention, node: use }) && as(use),
    ) ?? false;
  if (!parent) return false;
  if (parent.type === 'ObjectPattern') return throughVariable(nodes.memberValue(node));
  if (parent.type === 'VariableDeclarator') return throughVariable(parent.id);
  if (nodes.isMember(parent)) return nodes.keyName(parent) !== 'bind' && as(parent);
  if (nodes.isCall(parent)) {
    const name = nodes.calleeName(parent) ?? '';
    if (parent.callee === node) return true;
    if (nodes.stringValue(node) === undefined) return false;
    return name === 'get' ? as(parent) : CALLS_BY_NAME.test(name);
  }
  if (parent.type === 'ConditionalExpression') return parent.test === node || as(parent);
  if (parent.type === 'LogicalExpression' || nodes.unwrap(parent) !== parent) return as(parent);
  return ONLY_TESTS.test(parent.type);
}

function usesOfVariable({ script, node }: Located): t.Node[] | undefined {
  const binding = node.type === 'Identifier' ? bindingAt(script, node, node.name) : undefined;
  const uses = binding?.constant ? binding.referencePaths.map((use) => use.node) : undefined;
  // A use before the value is given could lead round in a circle.
  return uses?.every(({ start }) => (start ?? 0) >= (binding?.path.node.end ?? 0))
    ? uses
    : undefined;
}
