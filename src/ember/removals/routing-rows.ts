// What Ember 4 removed from routes, the router and the application, and has no mechanical fix.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes, parentOf } from '../../syntax/script/query.js';
import { wholeClassAt } from '../classes/whole-class.js';
import type { ScriptContext } from '../script-transform.js';
import * as find from './finders.js';

const ROUTER_EVENT = /^(will|did)Transition$/;
const ROUTER_PROPERTY = /^current(Path|RouteName)$/;
const APPLICATION = /^(@ember\/application\.default|Ember\.Application)$/;
/** The usual names of a property or variable that holds the application controller. */
const HOLDER = String.raw`(application|app(lication)?(Controller|Ctrl))`;

function routerListeners(context: ScriptContext): t.Node[] {
  return find.stringArguments(context.script, ROUTER_EVENT).filter((node) => {
    const call = parentOf(context.script, node);
    if (!nodes.isCall(call) || !/^one?$/.test(nodes.calleeName(call) ?? '')) return false;
    const receiver = find.receiverOf(call);
    const isOnObject = receiver !== undefined && !nodes.isFunction(receiver);
    return isOnObject || find.isIn('router', node, context);
  });
}

function routerProperties({ script, home }: ScriptContext): t.Node[] {
  const module = home.moduleAt(script.path);
  const isApplication = module?.type === 'controller' && module.name === 'application';
  const holdsApplication = (wrapped: t.Node | undefined, name: string): boolean => {
    const node = wrapped && nodes.unwrap(wrapped);
    if (!node || node.type === 'ThisExpression')
      return isApplication && !wholeClassAt(home, script.path).members.has(name);
    const text = nodes.isCall(node)
      ? nodes.stringValue(node.arguments.at(-1))
      : nodes.dottedName(node);
    return new RegExp(`(^|\\.|^controller:)${HOLDER}$`).test(text ?? '');
  };
  const reads = find
    .membersNamed(script, ROUTER_PROPERTY)
    .filter((node) => holdsApplication(node.object, nodes.keyName(node) ?? ''));
  const keys = find.stringArguments(script, ROUTER_PROPERTY).filter((node) => {
    const call = parentOf(script, node);
    if (!nodes.isCall(call)) return false;
    if (nodes.calleeName(call) !== 'get') return holdsApplication(undefined, node.value);
    const [first] = call.arguments;
    return holdsApplication(first === node ? find.receiverOf(call) : first, node.value);
  });
  const paths = new RegExp(`(^|\\.)${HOLDER}\\.current(Path|RouteName)$`);
  return [...reads, ...keys, ...find.stringArguments(script, paths)];
}

/** An application that names no resolver gets the globals resolver. */
function applicationsWithoutResolver(context: ScriptContext): t.Node[] {
  const { script } = context;
  if (/\bResolver\b/.test(script.text)) return [];
  const parents = [
    ...findNodes(script, 'ClassDeclaration').flatMap(({ superClass }) => superClass ?? []),
    ...find
      .callsIn(script)
      .filter((call) => /^(extend|create)$/.test(nodes.calleeName(call) ?? ''))
      .filter((call) => call.arguments.every(({ type }) => type === 'ObjectExpression'))
      .flatMap((call) => find.receiverOf(call) ?? []),
  ];
  return parents.filter((node) => APPLICATION.test(find.fullName(script, node)));
}

export const ROUTING_ROWS: Record<string, find.RemovalRow> = {
  'render-template': {
    deprecation: 'route-render-template',
    what: "A route's `renderTemplate` or `render`",
    advice:
      'Set templateName or controllerName on the route. For a named outlet, use {{#in-element}} or a service.',
    trigger: /renderTemplate|\.render\(/,
    find: (context) => [
      ...find.membersOf('route', /^renderTemplate$/)(context),
      ...find.methodCalls(
        /^render$/,
        (call) =>
          find.receiverOf(call)?.type === 'ThisExpression' && find.isIn('route', call, context),
      )(context),
    ],
  },
  'disconnect-outlet': {
    deprecation: 'route-disconnect-outlet',
    what: '`disconnectOutlet`',
    advice: 'Show the content under an {{#if}}, and clear its condition here.',
    trigger: /disconnectOutlet/,
    find: find.methodCalls(/^disconnectOutlet$/),
  },
  'router-event': {
    deprecation: 'deprecate-router-events',
    what: "The router's `willTransition` or `didTransition`",
    advice:
      'Listen to routeWillChange or routeDidChange on the router service. The actions of these names in a route stay.',
    trigger: /(will|did)Transition/,
    find: (context) => [
      ...find.membersOf('router', ROUTER_EVENT)(context),
      ...routerListeners(context),
    ],
  },
  'router-property': {
    deprecation: 'application-controller.router-properties',
    what: "The application controller's `currentPath` or `currentRouteName`",
    advice: 'Inject the router service, and read its currentRouteName.',
    trigger: /current(Path|RouteName)/,
    find: routerProperties,
  },
  'globals-resolver': {
    deprecation: 'ember.globals-resolver',
    what: 'The globals resolver',
    advice:
      'Give the application the Resolver from ember-resolver, and keep its classes in modules.',
    trigger: /Resolver|resolver['"]|Application/,
    find: (context) => [
      ...find.importsOf(
        /^(@ember\/application\/(globals-)?resolver\.default|Ember\.(Default)?Resolver)$/,
      )(context),
      ...applicationsWithoutResolver(context),
    ],
  },
};
