// What is known of a value that `action` gets in place of a name.
import type * as t from '@babel/types';
import type { ASTv1 } from '@glimmer/syntax';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import { constantValue } from '../../syntax/script/values.js';
import {
  binderOf,
  findPair,
  isElement,
  plainName,
  type Scope,
} from '../../syntax/template/template-index.js';
import { methodsOf } from '../access/callees.js';
import { isTestSite } from '../send-action/senders.js';
import { heldByAll, invocationsOfClass } from '../send-action/values.js';
import { hasAddon } from '../templates/addon-syntax.js';
import { componentNamed } from '../templates/components.js';
import { invocationAt, invocationsOf, type Invocation } from '../templates/invocations.js';
import type { TemplateContext } from '../template-transform.js';
import { actionMethodsOf, isPublic } from './declarations.js';
import { seenBy, usesThis } from './handlers.js';
import { classesOfPath, keysOnThis, ownersOf } from './owners.js';

/** Helpers whose result is a function that does not care what its `this` is. */
const MAKES_FUNCTION =
  /^(action|fn|route-action|perform|cancel-all|transition-to|(pipe|toggle)(-action)?|queue|noop)$/;

export interface Known {
  /** It is a function, and any `this` will do. */
  isFree: boolean;
  /** How many arguments it can see. */
  seen: number;
}

const UNKNOWN: Known = { isFree: false, seen: Infinity };
const FREE: Known = { isFree: true, seen: Infinity };

export function helperOf(node: ASTv1.Node | undefined, scope: Scope): string | undefined {
  const isCall = node?.type === 'SubExpression' || node?.type === 'MustacheStatement';
  const name = isCall ? plainName(node.path) : undefined;
  return name && !scope.binds(name) ? name : undefined;
}

/** What is known of all that a test's file puts under a key. */
export function givenByTest(key: string, { file }: TemplateContext): Known {
  const script = file.script();
  const values: (t.Node | undefined)[] = [
    ...findNodes(script, 'CallExpression').map((call) =>
      /^(set|on)$/.test(nodes.calleeName(call) ?? '') &&
      [key, `actions.${key}`].includes(nodes.stringValue(call.arguments.at(-2)) ?? '')
        ? call.arguments.at(-1)
        : undefined,
    ),
    ...findNodes(script, 'ObjectExpression').map((object) => nodes.propertyValue(object, key)),
    ...findNodes(script, 'AssignmentExpression').map(({ left, right }) =>
      nodes.keyName(left) === key ? right : undefined,
    ),
  ];
  const given = values.flatMap((node) => (node ? constantValue(script, node) : []));
  const isSpy = (node: t.Node): boolean =>
    /^sinon\.(spy|stub|fake)\(\)(\.(returns|resolves|rejects)\([^()]*\))?$/.test(
      script.source(node),
    ) && !/thisValue|calledOn|callsFake|returnsThis/i.test(script.text);
  const functions = given.filter(nodes.isFunction);
  const spies = given.filter(isSpy);
  if (given.length === 0 || functions.length + spies.length < given.length) return UNKNOWN;
  const seen = spies.length > 0 ? Infinity : seenBy(functions.map((node) => ({ script, node })));
  return { isFree: !functions.some(usesThis), seen };
}

/** The function of an ember-concurrency task, if the path names one. */
export function taskAt(node: ASTv1.Node, context: TemplateContext): Known | undefined {
  const keys = keysOnThis(node) ?? [];
  const key = keys.pop();
  const owners = key === undefined ? undefined : classesOfPath(keys, context);
  if (key === undefined || !owners || !hasAddon(context.home, 'ember-concurrency'))
    return undefined;
  const isTask = owners.every(({ members }) => {
    const [member] = members.get(key) ?? [];
    return (
      member && /^(@\w*[tT]ask\b|\w+\s*[:=]\s*\(?task\()/.test(member.script.source(member.node))
    );
  });
  return isTask ? { isFree: true, seen: seenBy(methodsOf(owners, key)) } : undefined;
}

/** What the callers give for an argument. */
export function passedFor(key: string, context: TemplateContext): [ASTv1.Node, Invocation][] {
  const owner = context.owner();
  const invocations =
    ownersOf(context)?.flatMap(invocationsOfClass) ??
    (owner.kind === 'classless' ? invocationsOf(context.home, owner.name) : []);
  return invocations.flatMap((at): [ASTv1.Node, Invocation][] => {
    const value = at.named.get(key);
    return value ? [[value, at]] : [];
  });
}

/** Whether each `yield` puts a function that a helper made at this path of a block param. */
function isYieldedFree(
  path: ASTv1.PathExpression,
  scope: Scope,
  context: TemplateContext,
): boolean {
  const binder = binderOf(scope, path.head.original);
  if (!binder) return false;
  const position = binder.names.indexOf(path.head.original);
  const isMade = (start: ASTv1.Expression | undefined, where: Scope): boolean => {
    const value = path.tail.reduce(
      (node, key) =>
        node?.type === 'SubExpression' && helperOf(node, where) === 'hash'
          ? findPair(node, key)?.value
          : undefined,
      start,
    );
    return MAKES_FUNCTION.test(helperOf(value, where) ?? '');
  };
  const { by } = binder;
  if (!isElement(by) && by.name === 'let') return isMade(by.node.params[position], by.scope);
  const callees = invocationAt(by, context)?.callees ?? [];
  return (
    callees.length > 0 &&
    callees.every(({ name }) => {
      const component = name === undefined ? undefined : componentNamed(context.home, name);
      const yields = (component?.sites ?? []).flatMap(({ template }) =>
        template.index.calls.filter((call) => call.name === 'yield' && call.node.params[position]),
      );
      return (
        component?.isReadable &&
        yields.length > 0 &&
        yields.every((call) => isMade(call.node.params[position], call.scope))
      );
    })
  );
}

function knownOfPath(path: ASTv1.PathExpression, scope: Scope, context: TemplateContext): Known {
  if (path.head.type === 'VarHead') return isYieldedFree(path, scope, context) ? FREE : UNKNOWN;
  const isArgument = path.head.type === 'AtHead';
  const keys = isArgument ? [path.head.original.slice(1), ...path.tail] : [...path.tail];
  const key = keys.pop();
  if (key === undefined || (isArgument && keys.length > 0)) return UNKNOWN;
  if (isTestSite(context)) return keys.length === 0 ? givenByTest(key, context) : UNKNOWN;
  const owners = classesOfPath(keys, context);
  const isShipped = isPublic(context.home, context.file.path);
  if (!owners) {
    const passed = isArgument && !isShipped ? passedFor(key, context) : [];
    const isFree = passed.every(([value, { user }]) =>
      MAKES_FUNCTION.test(helperOf(value, user.scope) ?? ''),
    );
    return passed.length > 0 && isFree ? FREE : UNKNOWN;
  }
  const isOwn = !isArgument && passedFor(key, context).length === 0;
  const seen = isOwn && !isShipped ? seenBy(methodsOf(owners, key)) : Infinity;
  const isFree = owners.every((whole) =>
    isShipped
      ? !isArgument && actionMethodsOf(whole, key).length > 0
      : heldByAll(whole, key).every((held) => held === 'function' || held === 'absent'),
  );
  return { isFree, seen };
}

export function knownOf(node: ASTv1.Expression, scope: Scope, context: TemplateContext): Known {
  if (node.type === 'PathExpression') return knownOfPath(node, scope, context);
  if (node.type !== 'SubExpression') return UNKNOWN;
  const helper = helperOf(node, scope) ?? '';
  const [first, ...rest] = node.params;
  if (/^(if|unless)$/.test(helper)) {
    const branches = rest.map((each) => knownOf(each, scope, context));
    const seen = Math.max(0, ...branches.map((each) => each.seen));
    return { isFree: branches.every(({ isFree }) => isFree), seen };
  }
  if (/^(toggle(-action)?|noop)$/.test(helper)) return { isFree: true, seen: 0 };
  if (first && /^(perform|fn)$/.test(helper)) {
    const inner = helper === 'fn' ? knownOf(first, scope, context) : taskAt(first, context);
    const seen = helperOf(first, scope) === 'mut' ? 1 : (inner?.seen ?? Infinity);
    return { isFree: true, seen: seen - rest.length };
  }
  return MAKES_FUNCTION.test(helper) ? FREE : UNKNOWN;
}
