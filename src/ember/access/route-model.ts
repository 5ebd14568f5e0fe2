// Whether a controller's `model` is always what its route's model hook resolved to.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt } from '../../syntax/script/query.js';
import type { WholeClass } from '../classes/whole-class.js';
import { mayBeRoute } from '../routing/known-routes.js';
import { renderersOf } from '../templates/renderers.js';
import { mayName, namingsOf } from '../templates/script-mentions.js';
import type { Place, TemplateSite } from '../templates/sites.js';
import { accessesByTemplate, accessesOf, mayChange } from './accesses.js';
import { methodsOf } from './callees.js';
import { classesFor } from './container.js';
import { missingModel } from './missing-model.js';
import { mayBeGivenModel, skippedRender } from './render-calls.js';
import { routesBorrowing } from './shared-controllers.js';
import type { Access } from './walk.js';

export interface ModelObstacle {
  reason:
    | 'setup-controller'
    | 'model-is-set'
    | 'model-may-be-missing'
    | 'render-may-be-skipped'
    | 'written-to'
    | 'shared-template'
    | 'unreadable-class'
    | 'controller-escapes';
  place?: Place;
}

/** `site` is the template of the route `name`. */
export function modelObstacle(site: TemplateSite, name: string): ModelObstacle | undefined {
  const { home } = site;
  const bindings = accessesByTemplate(site, 'model').filter(({ kind }) => kind === 'write');
  const sure = bindings.find(({ binding }) => binding === 'surely');
  if (sure) return { reason: 'written-to', place: sure.place };

  const routes = classesFor(home, 'route', name);
  if (isShared(site, name, routes)) return { reason: 'shared-template' };
  const hooks = methodsOf(routes, 'setupController')?.map(({ node }) => node);
  const controllers = classesFor(home, 'controller', name);
  // A unit test renders no route.
  const changes = controllers
    .flatMap((controller) => accessesOf(controller, 'model'))
    .filter((access) => mayChange(access) && !access.place.file.includes('/tests/unit/'));
  const own = changes.filter((access) => hooks?.some((hook) => isOwnModel(access, hook)));
  const ownWrites = own.flatMap(({ node }) => node?.node ?? []);
  if (!hooks?.every((hook) => passesModelOn(hook, ownWrites)))
    return { reason: 'setup-controller' };

  const patch = routes
    .flatMap((route) => SETUP.flatMap((name) => accessesOf(route, name)))
    .find(changesSetup);
  if (patch) return { reason: 'setup-controller', place: patch.place };
  const [override] = routes.flatMap(({ members }) =>
    INNER_STEPS.flatMap((step) => members.get(step) ?? []),
  );
  if (override) {
    const place = { file: override.script.path, at: override.node.start ?? 0 };
    return { reason: 'setup-controller', place };
  }

  const others = [...changes.filter((access) => !own.includes(access)), ...bindings];
  const write = others.find(({ kind, binding }) => kind !== 'escape' && binding !== 'maybe');
  if (write || controllers.some(({ members }) => members.has('model')))
    return { reason: 'model-is-set', place: write?.place };
  if ([...routes, ...controllers].some(({ isComplete }) => !isComplete))
    return { reason: 'unreadable-class' };
  const [unsure] = others;
  if (unsure)
    return { reason: unsure.binding ? 'written-to' : 'controller-escapes', place: unsure.place };
  const skipped = skippedRender(routes, name);
  if (skipped) return { reason: 'render-may-be-skipped', place: skipped };
  const missing = missingModel(home, name);
  return missing && { reason: 'model-may-be-missing', place: missing };
}

/** How Ember itself takes a model to the controller and to the outlet. */
const INNER_STEPS = ['setup', 'contextDidChange', 'currentModel', 'controllerFor'];
const SETUP = ['setup', 'setupController', 'controllerName', 'currentModel'];

/** Code sets or injects what Ember takes `@model` or the controller from, or redoes the setup. */
function changesSetup({ kind, name = '', place, node }: Access): boolean {
  if (place.file.includes('/tests/unit/')) return false;
  const isSuper = node?.script.source(node.node).startsWith('super.');
  return kind === 'call'
    ? name === 'setup' || (name === 'setupController' && !isSuper)
    : kind === 'write' && SETUP.includes(name) && name !== 'setup';
}

function isShared({ home, file }: TemplateSite, name: string, routes: WholeClass[]): boolean {
  return (
    !mayBeRoute(home, name) ||
    renderersOf(home.project, file.path).some(
      (each) => each.kind !== 'route' || each.name !== name || each.via !== 'own',
    ) ||
    routesBorrowing(home, name).length > 0 ||
    namingsOf(home).some((naming) =>
      naming.via === 'controllerName'
        ? naming.isComputed && mayName(naming, name)
        : naming.via === 'render' && naming.controller === name,
    ) ||
    mayBeGivenModel(home, name) ||
    routes.some((route) => route.members.has('controllerName') || rendersItsOwnWay(route))
  );
}

function rendersItsOwnWay({ parts }: WholeClass): boolean {
  const choosesContext = (node: t.Node): boolean =>
    nodes.isCall(node) &&
    nodes.calleeName(node) === 'render' &&
    nodes.stringValue(node.arguments[0]) === undefined &&
    node.arguments.some((options) =>
      ['controller', 'model'].some((key) => nodes.propertyValue(options, key)),
    );
  return parts.some(({ node }) => nodes.someNode(node, choosesContext));
}

/** A write of the hook's own second parameter, such as `controller.set('model', model)`. */
function isOwnModel({ name, value, node }: Access, hook: t.Function): boolean {
  if (name !== 'model' || !node || value?.node.type !== 'Identifier') return false;
  const binding = bindingAt(value.script, value.node, value.node.name);
  const isOnParameter = nodes.someNode(
    node.node,
    (each) => each.type === 'Identifier' && each.name === nodes.dottedName(hook.params[0] ?? hook),
  );
  // A callback may run when the route has a newer model.
  const isDeferred = nodes.someNode(
    hook.body,
    (each) => nodes.isFunction(each) && nodes.someNode(each, (inner) => inner === node.node),
  );
  return (
    binding?.constant === true &&
    binding.identifier === hook.params[1] &&
    isOnParameter &&
    !isDeferred
  );
}

const SUPER_CALL = /^(?:this\._super|super\.setupController)(?:\.(apply|call))?$/;

/** Whether the hook, on every path, hands its model to `super` or to the controller unchanged. */
function passesModelOn(hook: t.Function, ownWrites: t.Node[]): boolean {
  const [controller, model] = hook.params.map(nodes.dottedName);
  const rest =
    hook.params[0]?.type === 'RestElement'
      ? nodes.dottedName(hook.params[0].argument)
      : 'arguments';
  const isReassigned = (node: t.Node): boolean => {
    if (node.type !== 'AssignmentExpression' || model === undefined) return false;
    return (
      !nodes.isMember(node.left) &&
      nodes.someNode(node.left, (each) => nodes.dottedName(each) === model)
    );
  };
  const changesList = (node: t.Node): boolean => {
    const target = nodes.isCall(node) ? node.callee : 'left' in node ? node.left : undefined;
    return nodes.isMember(target) && [rest, 'arguments'].includes(nodes.dottedName(target.object));
  };
  const passesOther = (node: t.Node): boolean =>
    nodes.isCall(node) && SUPER_CALL.test(nodes.dottedName(node.callee) ?? '') && !passes(node);
  if (hook.body.type !== 'BlockStatement') return false;
  if ([isReassigned, changesList, passesOther].some((test) => nodes.someNode(hook.body, test)))
    return false;

  function passes(node: t.Node): boolean {
    if (ownWrites.includes(node.type === 'AssignmentExpression' ? node.left : node)) return true;
    if (!nodes.isCall(node)) return false;
    const [isSuper, form] = SUPER_CALL.exec(nodes.dottedName(node.callee) ?? '') ?? [];
    // In a native class, `_super` does nothing.
    if (!isSuper || (hook.type === 'ClassMethod' && isSuper.startsWith('this'))) return false;
    const [first, second] = node.arguments.slice(form ? 1 : 0);
    const all =
      first?.type === 'SpreadElement' ? first.argument : form === 'apply' ? first : undefined;
    if (all) return [rest, 'arguments'].includes(nodes.dottedName(all));
    return (
      first !== undefined &&
      second !== undefined &&
      model !== undefined &&
      nodes.dottedName(first) === controller &&
      nodes.dottedName(second) === model
    );
  }
  const [firstReturn] = nodes.returnsOf(hook);
  // The template renders without waiting for an async hook.
  const waitsAt = hook.body.body.findIndex(
    (statement) =>
      hook.async && nodes.someNode(statement, ({ type }) => type === 'AwaitExpression'),
  );
  return hook.body.body.slice(0, waitsAt < 0 ? undefined : waitsAt).some((statement) => {
    const expression =
      statement.type === 'ExpressionStatement'
        ? statement.expression
        : statement === firstReturn
          ? firstReturn.argument
          : undefined;
    return (
      expression && (statement.start ?? 0) <= (firstReturn?.start ?? Infinity) && passes(expression)
    );
  });
}
