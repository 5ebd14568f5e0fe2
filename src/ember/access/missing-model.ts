// Where a model hook gives undefined, a controller keeps its last model, and `@model` does not.
import type * as t from '@babel/types';
import { posix } from 'node:path';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt } from '../../syntax/script/query.js';
import type { EmberPackage } from '../project/package.js';
import { routesOf } from '../routing/route-map.js';
import type { Place } from '../templates/sites.js';
import { calleesOf, methodsOf } from './callees.js';
import { classesFor, normalName } from './container.js';
import { resultsOf } from './values.js';
import type { Site } from './walk.js';

/** A model hook that gives a value on one path and nothing on another. */
export function missingModel(home: EmberPackage, name: string): Place | undefined {
  const hooks = methodsOf(classesFor(home, 'route', name), 'model');
  // A link may bring the model of a route with a dynamic segment, and its hook is then skipped.
  const mayBeGiven = routesOf(home).some(
    (route) => route.name === name && /[:*]/.test(route.path ?? ':'),
  );
  const hook = hooks?.find(
    (each) => (mayBeGiven || givesSomething(each.node)) && mayGiveNothing(home, each, []),
  );
  if (hook) return { file: hook.script.path, at: hook.node.start ?? 0 };
  // A route with no hook has its parent's model, and so has one that returns `modelFor`.
  const above = routesAbove(home, name);
  const lenders =
    hooks?.length === 0 ? above.slice(0, 1) : (hooks ?? []).flatMap(({ node }) => lendersOf(node));
  return lenders
    .filter((lender) => above.includes(lender))
    .map((lender) => missingModel(home, lender))
    .find(Boolean);
}

/** Nearest first. With `resetNamespace`, only the router's map shows a route's parent. */
export function routesAbove(home: EmberPackage, name: string): string[] {
  const chain = new Set([name]);
  for (const each of chain) {
    if (each === 'application') break;
    const mapped = routesOf(home).find((route) => route.name === each)?.parent?.name;
    chain.add(mapped ?? (each.includes('/') ? posix.dirname(each) : 'application'));
  }
  return [...chain].slice(1);
}

function lendersOf(hook: t.Function): string[] {
  return resultsOf(hook).flatMap((result) => {
    const isLent = nodes.isCall(result) && nodes.calleeName(result) === 'modelFor';
    return isLent ? normalName(nodes.stringValue(result.arguments[0]) ?? '') : [];
  });
}

function givesSomething(callee: t.Function): boolean {
  return resultsOf(callee).some((each) => nodes.dottedName(each) !== 'undefined');
}

/** `trail` holds what the search has entered, since functions may recurse. */
function mayGiveNothing(home: EmberPackage, callee: Site<t.Function>, trail: t.Node[]): boolean {
  const { node } = callee;
  if (trail.includes(node)) return false;
  if (node.body.type === 'BlockStatement' && outcomeOf(node.body) !== 'ends') return true;
  return resultsOf(node).some((result) =>
    mayBeNothing(home, { ...callee, node: result }, [...trail, node]),
  );
}

const ITEM = /(^|\.)((first|last)Object|\d+)$/;

function mayBeRequest({ callee }: nodes.CallNode): boolean {
  return /ajax|axios|http|api|\$/i.test(nodes.dottedName(callee) ?? '');
}

/** A search in a list or a map, which may find nothing. The `find` of a store takes a name. */
function isSearch(call: nodes.CallNode): boolean {
  const method = nodes.calleeName(call);
  const key = call.arguments.at(-1);
  if (method === 'get' && !mayBeRequest(call)) return ITEM.test(nodes.stringValue(key) ?? '0');
  if (method !== 'find') return /^(findBy|objectAt|at|(pop|shift)(Object)?)$/.test(method ?? '');
  return nodes.isFunction(key) || (call.arguments.length === 1 && key?.type !== 'StringLiteral');
}

/** Looks into conditions, variables, the handlers of a promise, and the project's own functions. */
function mayBeNothing(home: EmberPackage, site: Site, trail: t.Node[]): boolean {
  const node = nodes.unwrap(site.node);
  if (trail.includes(node)) return false;
  const may = (inner: t.Node | null | undefined): boolean =>
    !inner || mayBeNothing(home, { ...site, node: inner }, [...trail, node]);
  switch (node.type) {
    case 'AwaitExpression':
      return may(node.argument);
    case 'ConditionalExpression':
      return may(node.consequent) || may(node.alternate);
    case 'LogicalExpression':
      return node.operator === '&&' || may(node.right);
    case 'UnaryExpression':
      return node.operator === 'void';
    case 'OptionalMemberExpression':
    case 'OptionalCallExpression':
      return true;
    case 'MemberExpression':
      return ITEM.test(nodes.keyName(node) ?? '0');
    case 'Identifier': {
      const binding = bindingAt(site.script, node, node.name);
      if (!binding) return node.name === 'undefined';
      return [binding.path, ...binding.constantViolations].some(({ node: write }) => {
        if (write.type === 'AssignmentExpression') return may(write.right);
        if (write.type !== 'VariableDeclarator') return write.type === 'ArrayPattern';
        return write.id.type === 'ArrayPattern' || may(write.init);
      });
    }
    case 'NewExpression':
      return resolutionsOf(node).some(may);
    case 'CallExpression':
      break;
    default:
      return false;
  }
  const method = nodes.calleeName(node) ?? '';
  const gives = (callee: Site<t.Function>): boolean => mayGiveNothing(home, callee, trail);
  if (method === 'resolve') return may(node.arguments[0]);
  // With no other hook to call, `super` is Ember's, which may have no model to give.
  const callees = calleesOf(home, { ...site, node: node.callee });
  if (callees?.every((callee) => trail.includes(callee.node))) return true;
  if (nodes.isMember(node.callee) && /^(then|catch|finally)$/.test(method)) {
    const handlers = method === 'finally' ? [] : (node.arguments as t.Node[]);
    return (
      handlers.some((handler) => calleesOf(home, { ...site, node: handler })?.some(gives)) ||
      (method !== 'then' && may(node.callee.object))
    );
  }
  return isSearch(node) || (callees ?? []).some(gives);
}

/** What the function of `new Promise(…)` gives to its first parameter. */
function resolutionsOf({ arguments: [executor] }: t.NewExpression): (t.Node | undefined)[] {
  const [resolve] = nodes.isFunction(executor) ? executor.params : [];
  const given: (t.Node | undefined)[] = [];
  if (executor && resolve?.type === 'Identifier')
    nodes.walk(executor, (node) => {
      if (nodes.isCall(node) && nodes.dottedName(node.callee) === resolve.name)
        given.push(node.arguments[0]);
    });
  return given;
}

function isEmpty({ argument }: t.ReturnStatement): boolean {
  return !argument || nodes.dottedName(argument) === 'undefined';
}

/** `ends` where every path returns a value, throws or leaves the route. */
type Outcome = 'ends' | 'goes-on' | 'returns-nothing';

const LEAVES = /^(transitionTo|replaceWith|intermediateTransitionTo|abort)$/;

function outcomeOf(node: t.Statement | null | undefined): Outcome {
  switch (node?.type) {
    case 'ReturnStatement':
      return isEmpty(node) ? 'returns-nothing' : 'ends';
    case 'ThrowStatement':
      return 'ends';
    case 'ExpressionStatement': {
      const { expression } = node;
      // With only query params, a transition stays on the route.
      const leaves =
        nodes.isCall(expression) &&
        LEAVES.test(nodes.calleeName(expression) ?? '') &&
        expression.arguments[0]?.type !== 'ObjectExpression';
      return leaves ? 'ends' : 'goes-on';
    }
    case 'BlockStatement':
      return inTurn(node.body);
    case 'IfStatement':
      return worstOf([node.consequent, node.alternate].map(outcomeOf));
    case 'TryStatement':
      return worstOf([node.block, node.handler?.body ?? node.block].map(outcomeOf));
    case 'SwitchStatement': {
      const cases = node.cases.filter(({ consequent }) => consequent.length > 0);
      const rest: Outcome = node.cases.some(({ test }) => !test) ? 'ends' : 'goes-on';
      return worstOf([rest, ...cases.map(({ consequent }) => inTurn(consequent))]);
    }
    default:
      return 'goes-on';
  }
}

function inTurn(statements: t.Statement[]): Outcome {
  return statements.map(outcomeOf).find((outcome) => outcome !== 'goes-on') ?? 'goes-on';
}

function worstOf(outcomes: Outcome[]): Outcome {
  if (outcomes.includes('returns-nothing')) return 'returns-nothing';
  return outcomes.includes('goes-on') ? 'goes-on' : 'ends';
}
