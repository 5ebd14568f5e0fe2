// Whether a controller's `model` is always what its route's model hook resolved to.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import type { Script } from '../../syntax/script/script.js';
import type { EmberPackage } from '../project/package.js';
import { findModule } from '../templates/direct-renderers.js';
import { namesSetBy, writesAt, type Write } from './class-writes.js';
import { classOf, type EmberClass } from './classes.js';
import { controllerNamed, modelWrites, routeMentions } from './route-mentions.js';

export type ModelObstacle =
  'setup-controller' | 'model-is-set' | 'shared-template' | 'unreadable-class';

/** A file outside the route and its controller that sets the controller's model, or may. */
export function outsideModelSetter(home: EmberPackage, name: string): string | undefined {
  const { modelSetFor } = routeMentions(home);
  return modelSetFor.get(name) ?? modelSetFor.get(undefined);
}

export function modelObstacle(home: EmberPackage, name: string): ModelObstacle | undefined {
  const read = (path: string | undefined): EmberClass | undefined =>
    path ? classOf(home.project, path) : undefined;
  const route = read(findModule(home, 'route', name) ?? findModule(home, 'route', 'basic'));
  const controller = read(findModule(home, 'controller', name));
  const { shared } = routeMentions(home);

  if (route?.members.has('controllerName') || shared.has(name) || rendersItsOwnWay(route))
    return 'shared-template';
  if (shared.has(undefined) && !findModule(home, 'route', name)) return 'shared-template';
  const hooks = (route?.members.get('setupController') ?? []).map(({ node }) =>
    nodes.memberValue(node),
  );
  if (!hooks.every((hook) => nodes.isFunction(hook) && passesModelOn(hook)))
    return 'setup-controller';
  if (route?.parts.some(({ script, node }) => setsAnotherModel(script, node, hooks)))
    return 'model-is-set';
  const setByController = controller && namesSetBy(controller);
  if (
    controller?.members.has('model') ||
    setByController?.has('model') ||
    setByController?.has(undefined)
  )
    return 'model-is-set';
  if (outsideModelSetter(home, name)) return 'model-is-set';
  return [route, controller].some((each) => each && !each.isComplete)
    ? 'unreadable-class'
    : undefined;
}

function rendersItsOwnWay(route: EmberClass | undefined): boolean {
  const choosesContext = (node: t.Node): boolean =>
    nodes.isCall(node) &&
    nodes.calleeName(node) === 'render' &&
    nodes.stringValue(node.arguments[0]) === undefined &&
    node.arguments.some((options) =>
      ['controller', 'model'].some((key) => nodes.propertyValue(options, key)),
    );
  return route?.parts.some(({ node }) => nodes.someNode(node, choosesContext)) ?? false;
}

const SUPER_CALL = /^(?:this\._super|super\.setupController)(?:\.(apply|call))?$/;

/** Whether the hook, on every path, hands its model to `super` or to the controller unchanged. */
function passesModelOn(hook: t.Function): boolean {
  const [controller, model] = hook.params.map(nodes.dottedName);
  const rest =
    hook.params[0]?.type === 'RestElement'
      ? nodes.dottedName(hook.params[0].argument)
      : 'arguments';
  const isReassigned = (node: t.Node): boolean =>
    node.type === 'AssignmentExpression' &&
    model !== undefined &&
    nodes.dottedName(node.left) === model;
  if (hook.body.type !== 'BlockStatement' || nodes.someNode(hook.body, isReassigned)) return false;

  function passes(node: t.Node): boolean {
    if (writesAt(node).some((write) => isOwnModel(write, hook))) return true;
    if (!nodes.isCall(node)) return false;
    const [isSuper, form] = SUPER_CALL.exec(nodes.dottedName(node.callee) ?? '') ?? [];
    if (!isSuper) return false;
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
  return hook.body.body.some((statement) => {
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

/** `controller.set('model', model)`, with the hook's own two parameters. */
function isOwnModel({ name, target, value }: Write, hook: t.Function): boolean {
  const [controller, model] = hook.params.map(nodes.dottedName);
  return (
    name === 'model' &&
    value !== undefined &&
    model !== undefined &&
    nodes.dottedName(target) === controller &&
    nodes.dottedName(value) === model
  );
}

function setsAnotherModel(script: Script, root: t.Node, declared: (t.Node | undefined)[]): boolean {
  const hooks = declared.filter(nodes.isFunction);
  const names = hooks.map(({ params: [controller] }) => controller && nodes.dottedName(controller));
  return modelWrites(script, root, names).some(
    (write) =>
      !hooks.some((hook) => isOwnModel(write, hook)) && controllerNamed(write.target) === undefined,
  );
}
