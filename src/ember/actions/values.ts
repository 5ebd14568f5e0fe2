// What is known of a value that `action` gets in place of a name.
import type * as t from '@babel/types';
import type { ASTv1 } from '@glimmer/syntax';
import * as nodes from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import { binderOf, type Scope } from '../../syntax/template/template-index.js';
import { methodsOf } from '../access/callees.js';
import type { Located } from '../classes/modules.js';
import type { WholeClass } from '../classes/whole-class.js';
import { registryOf } from '../project/registry.js';
import { classesAt, isTestSite } from '../send-action/senders.js';
import { heldByAll, invocationsOfClass } from '../send-action/values.js';
import { hasAddon } from '../templates/addon-syntax.js';
import { invocationAt, invocationsOf, type Invocation } from '../templates/invocations.js';
import type { TemplateContext } from '../template-transform.js';
import { actionMethodsOf, isPublic } from './declarations.js';
import { givenByTest, UNKNOWN, type Known } from './given.js';
import { isWrapped, seenBy } from './handlers.js';
import { passedTo } from './names.js';
import { helperOf, originsOf, propertyOf, type Origin } from './origins.js';
import { classesOfPath, keysOnThis, ownersOf } from './owners.js';
import { seenInProperty } from './passed-arity.js';

/** Helpers whose result is a function that does not care what its `this` is. */
const MAKES_FUNCTION =
  /^(action|fn|route-action|perform|cancel-all|transition-to|(pipe|toggle)(-action)?|queue|noop)$/;

const FREE: Known = { isFree: true, seen: Infinity };

/** `task(…)` below its modifiers, or a decorator such as `@dropTask`, under any local name. */
function isTask({ script, node: member }: Located): boolean {
  const makes = (node: t.Node): boolean => {
    const origin = originOf(script, node);
    if (origin?.module?.startsWith('ember-concurrency'))
      return /task$/i.test(origin.path.join('.'));
    if (nodes.isCall(node)) return makes(node.callee);
    return nodes.isMember(node) && nodes.isCall(node.object) && makes(node.object);
  };
  return [nodes.memberValue(member) ?? [], nodes.decoratorsOf(member)].flat().some(makes);
}

/** The function of an ember-concurrency task, if the path names one. */
export function taskAt(node: ASTv1.Node, context: TemplateContext): Known | undefined {
  const keys = keysOnThis(node) ?? [];
  const key = keys.pop();
  const owners = key === undefined ? undefined : classesOfPath(keys, context);
  if (key === undefined || !owners || !hasAddon(context.home, 'ember-concurrency'))
    return undefined;
  const areTasks = owners.every(({ members }) => {
    const [member] = members.get(key) ?? [];
    return member && isTask(member);
  });
  return areTasks ? { isFree: true, seen: seenBy(methodsOf(owners, key)) } : undefined;
}

/** What the callers give for an argument. */
function passedFor(key: string, context: TemplateContext): [Origin['node'], Invocation][] {
  const owner = context.owner();
  const invocations =
    ownersOf(context)?.flatMap(invocationsOfClass) ??
    (owner.kind === 'classless' ? invocationsOf(context.home, owner.name) : []);
  return invocations.flatMap((at): [Origin['node'], Invocation][] => {
    const value = at.named.get(key);
    return value ? [[value, at]] : [];
  });
}

/** `action` sets a `mut` that it gets as `@name` or a block param, where a helper sees its value. */
export function mayBeMut(node: ASTv1.Expression, scope: Scope, context: TemplateContext): boolean {
  const isMut = (start: Origin): boolean =>
    (originsOf(start) ?? []).some((origin) => helperOf(origin.node, origin.scope) === 'mut');
  const key = node.type === 'PathExpression' && /^@([\w-]+)$/.exec(node.original)?.[1];
  return key
    ? passedFor(key, context).some(([value, { user, site }]) =>
        isMut({ node: value, scope: user.scope, site }),
      )
    : isMut({ node, scope, site: context });
}

/** The bound functions that ember-bootstrap yields, with their arity. Its build hides its files. */
const OF_BOOTSTRAP: [RegExp, number][] = [
  [/^bs-modal(-simple)? (close|submit)$/, 0],
  [/^bs-dropdown (open|close|toggle)Dropdown$/, 0],
  [/^bs-tab select$/, 1],
];

function yieldedByBootstrap(
  path: ASTv1.PathExpression,
  scope: Scope,
  context: TemplateContext,
): Known | undefined {
  const binder = binderOf(scope, path.head.original);
  if (binder?.names[0] !== path.head.original) return undefined;
  const [callee, other] = invocationAt(binder.by, context)?.callees ?? [];
  if (!callee?.name || other || !hasAddon(context.home, 'ember-bootstrap')) return undefined;
  const { name } = callee;
  const isOverridden = (['component', 'component-template'] as const).some(
    (type) => registryOf(context.home).resolve(type, name)?.includes('/node_modules/') === false,
  );
  const row = OF_BOOTSTRAP.find(([pattern]) => pattern.test(`${name} ${path.tail.join('.')}`));
  return row && !isOverridden ? { isFree: true, seen: row[1] } : undefined;
}

/** Ember's own methods, which no class in the project declares, and which all use `this`. */
const INHERITED =
  /^([gs]et(Properties)?|(toggle|increment|decrement)Property|notifyPropertyChange|send|trigger|triggerAction|rerender|destroy|transitionToRoute|replaceRoute)$/;

const isInherited = (whole: WholeClass, key: string): boolean =>
  INHERITED.test(key) && !whole.members.has(key) && !passedTo(whole).has(key);

const holdsFree = (whole: WholeClass, key: string): boolean =>
  !isInherited(whole, key) &&
  heldByAll(whole, key).every((held) => held === 'function' || held === 'absent') &&
  (actionMethodsOf(whole, key).length > 0 || !methodsOf([whole], key)?.some(isWrapped));

/** Whether all that the value may come from is a function for which any `this` will do. */
function isFreeAtOrigin(start: Origin): boolean {
  const origins = originsOf(start) ?? [];
  const isFree = (origin: Origin): boolean => {
    const { node, scope, site } = origin;
    const key = propertyOf(origin);
    if (key === undefined) return MAKES_FUNCTION.test(helperOf(node, scope) ?? '');
    const isOpen =
      !site.file.path.includes('/node_modules/') && isPublic(site.home, site.file.path);
    const classes = isOpen || isTestSite(site) ? undefined : classesAt(site);
    return !!classes?.length && classes.every((whole) => holdsFree(whole, key));
  };
  return origins.length > 0 && origins.every(isFree);
}

function knownOfPath(path: ASTv1.PathExpression, scope: Scope, context: TemplateContext): Known {
  const head = path.head.original;
  if (scope.binds(head)) {
    if (isFreeAtOrigin({ node: path, scope, site: context })) return FREE;
    return yieldedByBootstrap(path, scope, context) ?? UNKNOWN;
  }
  // A bare name is read from `this`, but once it stands alone it could be taken for a helper.
  const registry = registryOf(context.home);
  const isBare = path.head.type === 'VarHead';
  if (isBare && (context.isStrict || registry.isHelper(head) || registry.isComponent(head)))
    return UNKNOWN;
  const isArgument = path.head.type === 'AtHead';
  const keys = isArgument || isBare ? [head.replace('@', ''), ...path.tail] : [...path.tail];
  const key = keys.pop();
  if (key === undefined || (isArgument && keys.length > 0)) return UNKNOWN;
  if (isTestSite(context)) return keys.length === 0 ? givenByTest(key, context) : UNKNOWN;
  const owners = classesOfPath(keys, context);
  const isShipped = isPublic(context.home, context.file.path);
  if (!owners) {
    const passed = isArgument && !isShipped ? passedFor(key, context) : [];
    const isFree = passed.every(([node, { user, site }]) =>
      isFreeAtOrigin({ node, site, scope: user.scope }),
    );
    return passed.length > 0 && isFree ? FREE : UNKNOWN;
  }
  const isOwn = !isArgument && passedFor(key, context).length === 0;
  const seenIfPrivate = (): number => {
    if (isOwn) return seenBy(methodsOf(owners, key));
    return keys.length === 0 ? seenInProperty(owners, key) : Infinity;
  };
  const seen = isShipped ? Infinity : seenIfPrivate();
  const isFree = owners.every((whole) =>
    isShipped ? !isArgument && actionMethodsOf(whole, key).length > 0 : holdsFree(whole, key),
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
