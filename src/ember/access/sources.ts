// Where code outside a class gets hold of an instance.
import { groupBy } from '../../core/groups.js';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import { spanOf } from '../../syntax/script/script.js';
import { resolveValue, type Located } from '../classes/modules.js';
import { familyScripts, runningScripts, scriptsMatching } from '../classes/scripts.js';
import {
  classesAround,
  memberAround,
  wholeClass,
  type WholeClass,
} from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { placeOf } from '../templates/sites.js';
import { methodsOf } from './callees.js';
import { classesFor, injectionsOf, lookedUpBy } from './container.js';
import { keysOf } from './keys.js';
import { followMentions, shareMentions, templatesMentioning } from './mentions.js';
import { followParameter } from './steps.js';
import { asMemberRead } from './values.js';
import { ELEMENT, isDistant, matches, type Route, type Walk } from './walk.js';

function callsMatching(
  home: EmberPackage,
  paths: string[],
  test: RegExp,
): Located<nodes.CallNode>[] {
  return scriptsMatching(home, paths, test).flatMap((script) =>
    [...findNodes(script, 'CallExpression'), ...findNodes(script, 'OptionalCallExpression')].map(
      (node) => ({ script, node }),
    ),
  );
}

const LOOKS_UP = { controller: /\bcontrollerFor\b|['"`]controller:/, route: /['"`]route:/ };

/** Each `lookup` that the app itself runs, with the names that it may ask for. */
const lookups = memoizeWeakly((home: EmberPackage) =>
  callsMatching(home, home.sourceFiles(/\.[jt]s$/), /\blookup\((?!['"](service|route|controller):)/)
    .filter(({ node }) => nodes.calleeName(node) === 'lookup')
    .flatMap((call) => {
      const [node] = call.node.arguments;
      // A name that starts with its type is matched more exactly by `lookedUpBy`.
      const keys = node && keysOf(home.project, { ...call, node });
      return keys ? { call, keys: keys.filter((key) => !/^\/\^\w+\\:/.test(String(key))) } : [];
    }),
);

/** The scripts that spell a full name of a type, by that name's letters. A computed name has none. */
const scriptsNaming = memoizeWeakly((home: EmberPackage) =>
  memoize((type: string): Map<string, string[]> => {
    const names = new RegExp(`(?<=['"\`]${type}:)[^'"\`\\n]*(['"]\\s*\\+)?`, 'gi');
    return groupBy(
      familyScripts(home),
      (path) => new Set(home.project.files.read(path)?.match(names)?.map(lettersOf)),
    );
  }),
);

const lettersOf = (name: string): string =>
  /[$+]/.test(name) ? '' : name.replace(/[\W_]/g, '').toLowerCase();

/** The calls that may take or inject an instance of a type, or the one of a full name. */
const containerCalls = memoizeWeakly((home: EmberPackage) =>
  memoize((wanted: string): Located<nodes.CallNode>[] => {
    const [type = '', name = ''] = wanted.split(':');
    const naming = (letters: string): string[] => scriptsNaming(home)(type).get(letters) ?? [];
    const calls =
      type === 'controller' || type === 'route'
        ? callsMatching(home, familyScripts(home), LOOKS_UP[type])
        : callsMatching(home, [...new Set([lettersOf(name), ''].flatMap(naming))], /\(/);
    return calls.filter(({ node }) =>
      /^(inject(ion)?|lookup|controllerFor)$/.test(nodes.calleeName(node) ?? ''),
    );
  }),
);

const keysAskedBy = memoizeWeakly((home: EmberPackage) =>
  memoize((call: Located<nodes.CallNode>) => lookedUpBy(home, call)),
);

/** Where a template takes a service with `(service "name")`, by that name. */
const serviceHelpers = memoizeWeakly((home: EmberPackage) =>
  groupBy(
    templatesMentioning(home)('service').flatMap((site) =>
      site.template.index.calls.flatMap(({ name, node }) => {
        const [first] = name === 'service' ? node.params : [];
        return first?.type === 'StringLiteral' ? { ...placeOf(site, node), name: first.value } : [];
      }),
    ),
    ({ name }) => [name],
  ),
);

/** `lookup`, `controllerFor` and injections. */
export function followContainer(walk: Walk, fullName: string, route: Route): void {
  const { home } = walk;
  const [type = '', name = ''] = fullName.split(':');
  for (const call of containerCalls(home)(
    type === 'controller' || type === 'route' ? type : fullName,
  )) {
    const [first, property, injected] = call.node.arguments;
    if (/^inject(ion)?$/.test(nodes.calleeName(call.node) ?? '')) {
      const keys = injected ? keysOf(home.project, { ...call, node: injected }) : [];
      if (property && keys.some((key) => matches(key, fullName))) followInjected(walk, call, route);
    } else if (first && keysAskedBy(home)(call).some((key) => matches(key, fullName))) {
      if (mayName(home, { ...call, node: first }, name)) walk.follow({ ...call, route });
    }
  }
  for (const { call, keys } of type === 'controller' || type === 'route' ? lookups(home) : [])
    if (keys.some((key) => matches(key, fullName))) walk.follow({ ...call, route });
  if (type === 'service' && !isDistant(route))
    for (const place of serviceHelpers(home).get(name) ?? []) walk.note('escape', undefined, place);
  for (const member of /^(controller|service)$/.test(type) ? injectionsOf(home)(fullName) : []) {
    for (const holder of classesAround(home, member))
      walk.followInstances(holder, [nodes.keyName(member.node) ?? ELEMENT, ...route]);
  }
}

/** `this.routeName` is the name of a route that has this code, and no other. */
function mayName(home: EmberPackage, argument: Located, name: string): boolean {
  const [owner, key] = asMemberRead(home, argument) ?? [];
  if (owner?.type !== 'ThisExpression' || key !== 'routeName') return true;
  // A loose function may be run on any route.
  if (!memberAround(argument)) return true;
  return classesFor(home, 'route', name).some(({ parts }) =>
    parts.some(
      ({ script, node }) =>
        script === argument.script &&
        spanOf(node).start <= spanOf(owner).start &&
        spanOf(owner).end <= spanOf(node).end,
    ),
  );
}

/** `inject('route', 'shell', 'controller:application')` hands the instance to many classes. */
function followInjected(walk: Walk, call: Located<nodes.CallNode>, route: Route): void {
  const [, node = call.node] = call.node.arguments;
  for (const property of keysOf(walk.home.project, { ...call, node })) {
    if (typeof property === 'string') shareMentions(walk, property, route);
    else walk.note('escape', undefined, call);
  }
}

const OF_CONTAINER = ['Component', 'Controller', 'Route', 'Service'];

/**
 * No name in the container leads to the instances of a plain class, nor to all that get a member
 * through `reopen`. Any read of the property may be one of theirs.
 */
export function followUnnamedHolder(walk: Walk, holder: WholeClass, route: Route): void {
  const { definition, roots, base, externals } = holder;
  const [property, ...rest] = route;
  if (!definition || property === undefined) return;
  const isReopening =
    nodes.isCall(definition.node) && nodes.calleeName(definition.node) === 'reopen';
  const isNamed = base === 'glimmer-component' || OF_CONTAINER.some((root) => roots.has(root));
  // The classes that have a mixin are followed one by one.
  const isMixin = externals.every((name) => /mixin$/i.test(name)) && externals.length > 0;
  if ((isNamed || isMixin) && !isReopening) return;
  if (property === ELEMENT) walk.note('escape', undefined, { ...definition, route });
  else shareMentions(walk, property, rest);
}

const CONTROLLER_HOOKS = ['setupController', 'resetController', 'renderTemplate'];

/** A route has its controller as a property, and as the first argument of three hooks. */
export function followFromRoute(walk: Walk, holder: WholeClass, route: Route): void {
  walk.followInstances(holder, ['controller', ...route]);
  for (const name of CONTROLLER_HOOKS) {
    const hooks = methodsOf([holder], name);
    for (const hook of hooks ?? []) followParameter(walk, { ...hook, route }, 0);
    const [declared] = holder.members.get(name) ?? [];
    if (!hooks && declared) walk.note('escape', undefined, declared);
  }
}

/** What a classic component calls the components around it. */
export const ANCESTORS = ['parentView', '_parentView', 'targetObject', '_targetObject', '_target'];

const searches = memoizeWeakly((home: EmberPackage) =>
  callsMatching(home, familyScripts(home), /\bnearest(OfType|WithProperty)\(/).filter(({ node }) =>
    /^nearest(OfType|WithProperty)$/.test(nodes.calleeName(node) ?? ''),
  ),
);

/** The components that a template renders can reach its class. */
export function followFromChildren(walk: Walk, whole: WholeClass, route: Route): void {
  const isComponent = whole.base === 'classic-component';
  for (const name of ANCESTORS)
    if (isComponent || /target/i.test(name)) shareMentions(walk, name, route);
  for (const call of isComponent ? searches(walk.home) : []) {
    const [node] = call.node.arguments;
    const isByType = node && nodes.calleeName(call.node) === 'nearestOfType';
    const type = isByType ? resolveValue(walk.home.project, { ...call, node }) : '';
    const isOther =
      typeof type !== 'string' &&
      wholeClass(walk.home, type).parts.length > 0 &&
      !whole.lineage.some((each) => each.node === type.node);
    const key = [
      'search',
      call.script.path,
      String(call.node.start),
      String(call.node.end),
      ...route,
    ];
    if (!isOther) walk.share(key, (part) => part.follow({ ...call, route }));
  }
}

export function followFromParent(walk: Walk, route: Route): void {
  followMentions(walk, 'childViews', [ELEMENT, ...route]);
  for (const { call, keys } of lookups(walk.home))
    if (keys.includes('-view-registry:main')) walk.follow({ ...call, route: [ELEMENT, ...route] });
}

const injections = memoizeWeakly((home: EmberPackage) =>
  callsMatching(home, runningScripts(home), /\.inject(ion)?\(/).filter(
    ({ node }) =>
      /^inject(ion)?$/.test(nodes.calleeName(node) ?? '') &&
      (node.arguments.length === 3 || node.arguments.at(-1)?.type === 'SpreadElement'),
  ),
);

/** `application.inject('component', 'session', …)` writes a member of each instance. */
export function injectionsInto(whole: WholeClass, fullNames: string[]): Located<nodes.CallNode>[] {
  const types = [...whole.roots].map((root) => root.toLowerCase());
  return injections(whole.home).filter(({ node }) => {
    const target = nodes.stringValue(node.arguments[0]);
    return target === undefined || types.includes(target) || fullNames.includes(target);
  });
}

/** A computed name comes from settings: it is the injected object's own, or one that they quote. */
export function injectedNames(
  home: EmberPackage,
  { script, node }: Located<nodes.CallNode>,
): string[] {
  const [, property, injected] = node.arguments.map(nodes.stringValue);
  if (property !== undefined) return [property];
  const settings = home.project.files.read(`${(home.host() ?? home).root}/config/environment.js`);
  const quoted = `${script.text}${settings ?? ''}`.match(/(?<=['"`:])[\w-]+(?=['"`])/g) ?? [];
  return [...quoted, injected?.replace(/^\w+:/, '') ?? []]
    .flat()
    .map((name) => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()));
}
