// What a route's calls of `render` do to a controller's `model` and to `@model`.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import { resolveValue, type Located } from '../classes/modules.js';
import { scriptsMatching } from '../classes/scripts.js';
import { classesAround, memberAround, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { isControllerInstance } from '../templates/script-mentions.js';
import type { Place } from '../templates/sites.js';
import { methodsOf } from './callees.js';
import { classesNamed, fullNamesOf, normalName } from './container.js';
import { keysOf } from './keys.js';
import { ANY_KEY, matches, type Key } from './walk.js';

/** A call of `render` that may be given a `model`, which Ember sets on a controller. */
interface ModelGiver {
  call: Located<t.CallExpression>;
  /** Undefined where the call leaves the choice to Ember. */
  controllers?: Key[];
}

const modelGivers = memoizeWeakly((home: EmberPackage): ModelGiver[] =>
  scriptsMatching(home, home.sourceFiles(/\.[jt]s$/), /[.'"]render\b/).flatMap((script) =>
    findNodes(script, 'CallExpression').flatMap((node) => {
      const call = { script, node };
      if (nodes.calleeName(node) === 'render') return asModelGiver(home, call) ?? [];
      return handsOnRender(node) && isInRoute(home, call) ? { call, controllers: [ANY_KEY] } : [];
    }),
  ),
);

/** `next(this, 'render', …)` and `this.render.bind(this)` run it with options that are not read. */
function handsOnRender({ callee, arguments: given }: t.CallExpression): boolean {
  return (
    nodes.dottedName(callee)?.startsWith('this.render.') === true ||
    given.some(
      (each, index) =>
        nodes.dottedName(each) === 'this.render' ||
        (nodes.stringValue(each) === 'render' && given[index - 1]?.type === 'ThisExpression'),
    )
  );
}

function asModelGiver(home: EmberPackage, call: Located<t.CallExpression>): ModelGiver | undefined {
  const { script, node } = call;
  const last = node.arguments.at(-1);
  if (!last) return undefined;
  const value = resolveValue(home.project, { script, node: last });
  const options = typeof value !== 'string' && value.script === script ? value.node : last;
  const isLiteral =
    options.type === 'ObjectExpression' &&
    options.properties.every((each) => nodes.keyName(each) !== undefined);
  if (!isLiteral) {
    // A lone argument is the template's name.
    const isRoutes =
      node.arguments.length > 1 &&
      nodes.dottedName(node.callee) === 'this.render' &&
      isInRoute(home, call);
    return isRoutes ? { call, controllers: [ANY_KEY] } : undefined;
  }
  if (!nodes.propertyValue(options, 'model')) return undefined;
  const controller = nodes.propertyValue(options, 'controller');
  if (!controller) return { call };
  // An instance that is handed to `render` escapes there.
  if (isControllerInstance(script, controller)) return undefined;
  return { call, controllers: keysOf(home.project, { script, node: controller }) };
}

function isInRoute(home: EmberPackage, place: Located): boolean {
  return classesAround(home, place).some(({ roots }) => roots.has('Route'));
}

export function mayBeGivenModel(home: EmberPackage, controller: string): boolean {
  return modelGivers(home).some(({ call, controllers }) =>
    (controllers ?? defaultControllers(home, call)).some((key) =>
      matches(typeof key === 'string' ? normalName(key) : key, controller),
    ),
  );
}

/** Ember takes the controller that is named like the template, or else that of the route. */
function defaultControllers(home: EmberPackage, call: Located<t.CallExpression>): string[] {
  const template = nodes.stringValue(call.node.arguments[0]);
  if (template !== undefined && classesNamed(home, 'controller', normalName(template)).length > 0)
    return [template];
  return classesAround(home, call)
    .flatMap(fullNamesOf)
    .flatMap((fullName) => /^route:(.+)/.exec(fullName)?.[1] ?? []);
}

/** Whether a route renders into an outlet between transitions, which renews every `@model`. */
export const rendersAtAnyTime = memoizeWeakly((home: EmberPackage): boolean =>
  scriptsMatching(home, home.sourceFiles(/\.[jt]s$/), /\.(render|disconnectOutlet)\(/).some(
    (script) =>
      findNodes(script, 'CallExpression').some((node) => {
        if (!/^(render|disconnectOutlet)$/.test(nodes.calleeName(node) ?? '')) return false;
        const member = memberAround({ script, node })?.member;
        return (
          nodes.keyName(member ?? node) !== 'renderTemplate' && isInRoute(home, { script, node })
        );
      }),
  ),
);

/** `@model` changes only when the template is rendered again, so each `renderTemplate` must do that. */
export function skippedRender(routes: WholeClass[], name: string): Place | undefined {
  const rendersOwn = (node: t.Node | null | undefined): boolean => {
    if (!nodes.isCall(node)) return false;
    const callee = nodes.dottedName(node.callee) ?? '';
    if (/^(this\._super|super\.renderTemplate)\b/.test(callee)) return true;
    const template = nodes.stringValue(node.arguments[0]);
    return callee === 'this.render' && (template === undefined || normalName(template) === name);
  };
  const alwaysRenders = (node: t.Node | null | undefined): boolean => {
    switch (node?.type) {
      case 'ExpressionStatement':
        return rendersOwn(node.expression);
      case 'ReturnStatement':
        return rendersOwn(node.argument);
      case 'IfStatement':
        return alwaysRenders(node.consequent) && alwaysRenders(node.alternate);
      case 'BlockStatement':
        return alwaysRenders(node.body.find((each) => alwaysRenders(each) || mayReturn(each)));
      default:
        return false;
    }
  };
  const hook = methodsOf(routes, 'renderTemplate')?.find(({ node }) => !alwaysRenders(node.body));
  return hook && { file: hook.script.path, at: hook.node.start ?? 0 };
}

function mayReturn(statement: t.Statement): boolean {
  return nodes.someNode(statement, ({ type }) => type === 'ReturnStatement');
}
