// The controller that a route's code chooses for a template, in the route, its parents or a mixin.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import { classesFor, classesNamed, normalName } from '../access/container.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { namingsIn } from '../templates/script-mentions.js';

const KEY = 'controller';

/** `renderersOf` misses a `render` that names no template, and a controller that has no file. */
function hidesController({ home, parts }: WholeClass, template: string | undefined): boolean {
  return parts.some(({ script }) =>
    findNodes(script, 'CallExpression').some((call) => {
      if (nodes.calleeName(call) !== 'render') return false;
      const [first, second]: (t.Node | undefined)[] = call.arguments;
      if (first?.type === 'ObjectExpression')
        return first.properties.some((each) => (nodes.keyName(each) ?? KEY) === KEY);
      const name = nodes.stringValue(nodes.propertyValue(second, KEY));
      return (
        name !== undefined &&
        normalName(nodes.stringValue(first) ?? '') === template &&
        classesNamed(home, 'controller', normalName(name)).length === 0
      );
    }),
  );
}

/** It also misses a `controllerName` that a parent's code sets, or one that names no file. */
function setsController({ home, parts, definition, members }: WholeClass): boolean {
  return parts.some(
    ({ script }) =>
      !members.get('controllerName')?.some((each) => each.script === script) &&
      namingsIn(home.project, script.path).some(
        ({ via, text }) =>
          via === 'controllerName' &&
          (script !== definition?.script || classesNamed(home, 'controller', text).length === 0),
      ),
  );
}

/** What `controllerName` chooses, which is nothing for most routes. Undefined where that is open. */
export function controllersChosenBy(
  home: EmberPackage,
  routeName: string,
  templatePath: string,
): WholeClass[] | undefined {
  const routes = classesNamed(home, 'route', normalName(routeName));
  const template = home.project.packageOf(templatePath).moduleAt(templatePath)?.name;
  if (routes.some((route) => hidesController(route, template) || setsController(route)))
    return undefined;
  const names = routes.flatMap(({ members }) =>
    (members.get('controllerName') ?? []).map(({ node }) =>
      nodes.stringValue(nodes.memberValue(node)),
    ),
  );
  return names.every((name) => name !== undefined)
    ? names.flatMap((name) => classesFor(home, 'controller', normalName(name)))
    : undefined;
}
