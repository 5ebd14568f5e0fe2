// The routes that `Router.map` declares, and the query params of their controllers.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import { classesFor, normalName } from '../access/container.js';
import type { Located } from '../classes/modules.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';

export interface MappedRoute {
  /** As the resolver has it: `posts/edit`. Undefined where it is computed. */
  name: string | undefined;
  /** Undefined where it is computed. */
  path: string | undefined;
  parent?: MappedRoute;
  call: Located<t.CallExpression>;
}

export function routerScripts(home: EmberPackage): Script[] {
  return home.trees
    .flatMap((tree) => `${tree}/${home.isEngine && tree.endsWith('/addon') ? 'routes' : 'router'}`)
    .flatMap((path) => [`${path}.js`, `${path}.ts`])
    .flatMap((path) => home.project.files.script(path) ?? []);
}

export const routesOf = memoizeWeakly((home: EmberPackage): MappedRoute[] => {
  const found = new Map<t.Node | undefined, MappedRoute>();
  for (const script of routerScripts(home)) {
    for (const node of findNodes(script, 'CallExpression')) {
      const method = nodes.calleeName(node);
      if (method !== 'route' && method !== 'resource') continue;
      let above = parentOf(script, node);
      while (above && !found.has(above)) above = parentOf(script, above);
      const parent = found.get(above);
      const [first, second] = node.arguments.map((each) => constantValue(script, each));
      const options = nodes.isFunction(second) ? undefined : second;
      const own = nodes.stringValue(first);
      const path = nodes.propertyValue(options, 'path');
      const reset = nodes.propertyValue(options, 'resetNamespace');
      const isTop =
        !parent || method === 'resource' || (reset?.type === 'BooleanLiteral' && reset.value);
      const name = isTop ? own : parent.name && own && `${parent.name}.${own}`;
      const isPlain = !options || options.type === 'ObjectExpression';
      found.set(node, {
        name: name && normalName(name),
        path: path ? nodes.stringValue(constantValue(script, path)) : isPlain ? '' : undefined,
        parent,
        call: { script, node },
      });
    }
  }
  return [...found.values()];
});

/** The segment that Ember's own `model` hook loads a record for: the last that ends in `_id`. */
export function modelSegment({ path = '' }: MappedRoute): string | undefined {
  return path.match(/(?<=(?:^|\/)[:*])[^/]+_id(?=\/|$)/g)?.at(-1);
}

export interface QueryParam {
  /** Undefined where the list cannot be read. */
  property?: string;
  urlKey?: string;
  /** Whether its default value would show in a URL. */
  hasDefault: boolean;
  /** Whether it has a default, even `null`, and its route has `refreshModel` for it. */
  refreshesFromDefault: boolean;
}

/** Settings that cannot be read may refresh. */
function mayRefresh(route: WholeClass, property: string | undefined): boolean {
  return (route.members.get('queryParams') ?? []).some(({ script, node }) => {
    const all = constantValue(script, nodes.memberValue(node) ?? node);
    if (all.type !== 'ObjectExpression') return true;
    return all.properties.some((each) => {
      const key = nodes.keyName(each);
      if (key !== undefined && property !== undefined && key !== property) return false;
      const settings = constantValue(script, nodes.memberValue(each) ?? each);
      if (settings.type !== 'ObjectExpression') return true;
      const flag = nodes.propertyValue(settings, 'refreshModel');
      return !!flag && script.source(flag) !== 'false';
    });
  });
}

function paramsOf(controller: WholeClass, routes: WholeClass[]): QueryParam[] {
  const param = (property: string | undefined, setting?: t.Node): QueryParam => {
    const [member] = controller.members.get(property ?? '') ?? [];
    const value = member && nodes.memberValue(member.node);
    const isSet = property === undefined || (!!value && nodes.dottedName(value) !== 'undefined');
    const alias =
      nodes.stringValue(setting) ?? nodes.stringValue(nodes.propertyValue(setting, 'as'));
    return {
      property,
      urlKey: alias ?? property,
      hasDefault: isSet && value?.type !== 'NullLiteral',
      refreshesFromDefault: isSet && routes.some((route) => mayRefresh(route, property)),
    };
  };
  return (controller.members.get('queryParams') ?? []).flatMap(({ script, node }) => {
    const list = constantValue(script, nodes.memberValue(node) ?? node);
    return (list.type === 'ArrayExpression' ? list.elements : [list]).flatMap((item) =>
      item?.type === 'ObjectExpression'
        ? item.properties.map((each) => param(nodes.keyName(each), nodes.memberValue(each)))
        : param(nodes.stringValue(item)),
    );
  });
}

/** The query params of a route and of all above it. With no name, those of every route. */
export function queryParamsOn(home: EmberPackage, routeName: string | undefined): QueryParam[] {
  const routes = routesOf(home);
  const name = routeName && normalName(routeName);
  const names = new Set(['application']);
  if (!name) for (const each of routes) names.add(each.name ?? '').add(`${each.name}/index`);
  if (!name || name === 'application') names.add('index');
  if (name) {
    const parts = name.split('/');
    for (const end of parts.keys()) names.add(parts.slice(0, end + 1).join('/'));
    names.add(`${name}/index`);
    for (let each of routes.filter((route) => names.has(route.name ?? '')))
      for (; each.parent; each = each.parent) names.add(each.parent.name ?? '');
  }
  return [...names].flatMap((each) => {
    const classes = classesFor(home, 'route', each);
    const [borrowed] = classes.flatMap(({ members }) => members.get('controllerName') ?? []);
    const controller = nodes.stringValue(borrowed && nodes.memberValue(borrowed.node)) ?? each;
    return classesFor(home, 'controller', normalName(controller)).flatMap((whole) =>
      paramsOf(whole, classes),
    );
  });
}
