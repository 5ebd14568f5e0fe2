// A query param that only the route declares is still set on the controller.
import * as nodes from '../../syntax/script/nodes.js';
import { constantValue } from '../../syntax/script/values.js';
import { classesFor } from '../access/container.js';
import type { WholeClass } from '../classes/whole-class.js';
import { routesIn } from './handlers.js';

function paramsOf({ members }: WholeClass): string[] {
  return (members.get('queryParams') ?? []).flatMap(({ script, node }) => {
    const all = constantValue(script, nodes.memberValue(node) ?? node);
    // Settings from elsewhere may have any word of their file as a key.
    const keys = all.type === 'ObjectExpression' ? all.properties.map(nodes.keyName) : [undefined];
    return keys.flatMap((key) => key ?? script.text.match(/\w+/g) ?? []);
  });
}

function mayUse({ home, members, definition }: WholeClass, controller: WholeClass): boolean {
  const path = definition?.script.path;
  const name = path && home.project.packageOf(path).moduleAt(path)?.name;
  return (
    !name ||
    members.has('controllerName') ||
    classesFor(home, 'controller', name).includes(controller)
  );
}

export function paramsSetOn(whole: WholeClass): string[] {
  if (!whole.roots.has('Controller')) return [];
  return routesIn(whole.home)
    .filter((route) => route.members.has('queryParams') && mayUse(route, whole))
    .flatMap(paramsOf);
}
