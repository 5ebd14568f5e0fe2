// What a route's calls of `render` do to a controller's `model` and to `@model`.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import { scriptsMatching } from '../classes/scripts.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import type { Place } from '../templates/sites.js';
import { methodsOf } from './callees.js';
import { normalName } from './container.js';
import { keysOf } from './keys.js';
import { matches, type Key } from './walk.js';

/** The names in `render(…, { controller, model })`, which sets that controller's model. */
const controllersGivenModels = memoizeWeakly((home: EmberPackage): Key[] =>
  scriptsMatching(home, home.sourceFiles(/\.[jt]s$/), /\.render\(/).flatMap((script) =>
    findNodes(script, 'CallExpression').flatMap((call) => {
      const options = nodes.calleeName(call) === 'render' ? call.arguments.at(-1) : undefined;
      const node = nodes.propertyValue(options, 'controller');
      if (!node || !nodes.propertyValue(options, 'model') || isInstance(node)) return [];
      return keysOf(home.project, { script, node });
    }),
  ),
);

/** An instance that is handed to `render` escapes there. */
function isInstance(node: t.Node): boolean {
  return nodes.isCall(node)
    ? nodes.calleeName(node) === 'controllerFor'
    : /^(this\.)?controller$/.test(nodes.dottedName(node) ?? '');
}

export function mayBeGivenModel(home: EmberPackage, controller: string): boolean {
  return controllersGivenModels(home).some((key) =>
    matches(typeof key === 'string' ? normalName(key) : key, controller),
  );
}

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
