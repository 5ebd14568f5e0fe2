// How classes are named in Ember's container, and which expressions take an instance from it.
import type * as t from '@babel/types';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { dasherize } from '../../core/names.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { emberNameOf } from '../classes/ember-names.js';
import { resolveValue, type Located } from '../classes/modules.js';
import { familyScripts, importersOf, runningScripts, scriptsMatching } from '../classes/scripts.js';
import {
  generatedClass,
  wholeClass,
  wholeClassAt,
  type WholeClass,
} from '../classes/whole-class.js';
import { addonsOf } from '../project/addons.js';
import { withoutExtension } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { keysOf } from './keys.js';
import { matches, type Key, type Site } from './walk.js';

export type InstanceType = 'component' | 'controller' | 'route' | 'service';

/** `user-profile/edit` for `userProfile.edit`. */
export function normalName(name: string): string {
  return dasherize(name).replaceAll('.', '/');
}

interface Registered {
  fullName: Key;
  value: Located;
}

const registered = memoizeWeakly((home: EmberPackage): Registered[] =>
  scriptsMatching(
    home,
    runningScripts(home),
    /^(?=[^]*\bregister\()[^]*['"`](component|controller|route):/,
  ).flatMap((script) =>
    findNodes(script, 'CallExpression').flatMap((call) => {
      const [name, node] = call.arguments;
      const isRegistration = nodes.calleeName(call) === 'register' && name && node;
      return (isRegistration ? keysOf(home.project, { script, node: name }) : []).flatMap((key) => {
        if (!node || (typeof key !== 'string' && !/^\^\w+\\:/.test(key.source))) return [];
        return {
          fullName: typeof key === 'string' ? normalName(key) : key,
          value: { script, node },
        };
      });
    }),
  ),
);

function serviceFile(home: EmberPackage, name: string): string | undefined {
  return [...home.family(), ...addonsOf(home).found]
    .flatMap(({ root, trees }) => [...trees, `${root}/dist`])
    .flatMap((tree) => [`${tree}/services/${name}`, `${tree}/${name}/service`])
    .flatMap((path) => [`${path}.js`, `${path}.ts`])
    .find((path) => home.project.files.isFile(path));
}

/** Each class that the container may give for a name: the resolver's, and any that is registered. */
export function classesNamed(home: EmberPackage, type: InstanceType, name: string): WholeClass[] {
  return named(home)(type)(name);
}

const named = memoizeWeakly((home: EmberPackage) =>
  memoize((type: InstanceType) => memoize((name: string) => findClasses(home, type, name))),
);

function findClasses(home: EmberPackage, type: InstanceType, name: string): WholeClass[] {
  const registry = registryOf(home);
  const path =
    type === 'service'
      ? serviceFile(home, name)
      : (registry.resolve(type, name) ?? registry.addonSources(type, name)[0]);
  return [
    ...(path ? [wholeClassAt(home, path)] : []),
    ...registered(home)
      .filter(({ fullName }) => matches(fullName, `${type}:${name}`))
      .map(({ value }) => wholeClass(home, resolveValue(home.project, value))),
  ];
}

/** Like `classesNamed`, with the class that Ember falls back to where there is none. */
export function classesFor(home: EmberPackage, type: InstanceType, name: string): WholeClass[] {
  const own = classesNamed(home, type, name);
  if (own.length > 0 || type === 'service') return own;
  const basic = type === 'component' ? [] : classesNamed(home, type, 'basic');
  return [...basic, generatedClass(home, `${type}:${name}`)];
}

function fullNameAt(home: EmberPackage, path: string): string | undefined {
  const module = home.project.packageOf(path).moduleAt(path);
  if (module) return `${module.type}:${module.name}`;
  const [, classic, pod] = /\/services\/(.+)$|([^/]+)\/service$/.exec(withoutExtension(path)) ?? [];
  const folders = pod ? path.split('/').slice(0, -1) : [];
  const nested = folders
    .map((_, index) => folders.slice(index).join('/'))
    .find((name) => serviceFile(home, name) === path);
  const name = classic ?? nested ?? pod;
  return name && `service:${name}`;
}

export function componentNames(whole: WholeClass): string[] {
  return fullNamesOf(whole).flatMap((name) => /^component:(.*)/.exec(name)?.[1] ?? []);
}

/** The names under which the container gives this class, such as `controller:posts/edit`. */
export const fullNamesOf = memoizeWeakly((whole: WholeClass): string[] => {
  const { home, definition } = whole;
  if (!definition) return whole.generatedFor ? [whole.generatedFor] : [];
  const paths = new Set([definition.script.path]);
  for (const path of paths) {
    for (const importer of importersOf(home, path))
      if (wholeClassAt(home, importer) === whole) paths.add(importer);
  }
  const byFile = [...paths].filter((path) => wholeClassAt(home, path) === whole);
  const byHand = registered(home).filter(
    ({ value }) => wholeClass(home, resolveValue(home.project, value)) === whole,
  );
  return [
    ...new Set([
      ...byFile.flatMap((path) => fullNameAt(home, path) ?? []),
      ...byHand.flatMap(({ fullName }) => (typeof fullName === 'string' ? fullName : [])),
    ]),
  ];
});

/** `service:store` for the member `store: service()`, in any of its spellings. */
export function injectedBy(home: EmberPackage, { script, node }: Located): string | undefined {
  for (const each of [nodes.memberValue(node), ...nodes.decoratorsOf(node)]) {
    if (!each || !(nodes.isCall(each) || nodes.dottedName(each))) continue;
    const callee = nodes.isCall(each) ? each.callee : each;
    const source = script.imports.get(nodes.dottedName(callee) ?? '')?.source ?? '';
    const [, type] =
      /^inject\.(service|controller)$/.exec(
        emberNameOf(home.project, { script, node: callee }) ?? '',
      ) ??
      /^@?ember-decorators\/(service|controller)$/.exec(source) ??
      [];
    if (!type) continue;
    const [given] = nodes.isCall(each) ? each.arguments : [];
    const value = given && resolveValue(home.project, { script, node: given });
    const name = typeof value === 'object' ? nodes.stringValue(value.node) : undefined;
    return `${type}:${normalName(name ?? nodes.keyName(node) ?? '')}`;
  }
  return undefined;
}

/** The scripts of the installed addon that brings a service. */
function scriptsBeside(home: EmberPackage, service: string): string[] {
  return classesNamed(home, 'service', service)
    .flatMap(({ parts }) => parts.map(({ script }) => home.project.packageOf(script.path)))
    .filter((each, index, all) => each.isInstalled && all.indexOf(each) === index)
    .flatMap((addon) => addon.sourceFiles(/\.[jt]s$/));
}

/** The members that inject a controller or a service, in the family and in the service's addon. */
export const injectionsOf = memoizeWeakly((home: EmberPackage) =>
  memoize((fullName: string): Located[] => {
    const [type, name = ''] = fullName.split(':');
    const words = name.split(/\W+/).join('\\W?');
    const test =
      type === 'controller'
        ? /\binject\b[^;]*\bcontroller\b|\.inject\(\s*(['"][\w./-]+['"])?\)|controller\/inject|[@ ]controller\(|@controller/
        : new RegExp(words, 'i');
    const mention = new RegExp(words, 'i');
    const scripts = [familyScripts(home), type === 'service' ? scriptsBeside(home, name) : []];
    return scripts
      .flatMap((paths) => scriptsMatching(home, paths, test))
      .flatMap((script) =>
        mayInject(script)
          .filter(({ text }) => mention.test(text) || TAKES_VARIABLE.test(text))
          .map(({ node }) => ({ script, node }))
          .filter((member) => injectedBy(home, member) === fullName),
      );
  }),
);

const TAKES_VARIABLE = /\([\w.]+\)/;

/** The members with a decorator, or whose value is a call that takes no function. */
const mayInject = memoizeWeakly((script: Script) =>
  [...findNodes(script, 'ObjectProperty'), ...findNodes(script, 'ClassProperty')]
    .filter(
      (node) =>
        (nodes.isCall(node.value) && !(node.value.arguments as t.Node[]).some(nodes.isFunction)) ||
        nodes.decoratorsOf(node).length > 0,
    )
    .map((node) => ({ node, text: script.source(node) })),
);

/** The full names that a call of `lookup` or `controllerFor` may ask for. */
export function lookedUpBy(home: EmberPackage, site: Site<nodes.CallNode>): Key[] {
  const [node] = site.node.arguments;
  const method = nodes.calleeName(site.node);
  if (!node || (method !== 'lookup' && method !== 'controllerFor')) return [];
  const prefix = method === 'lookup' ? '' : 'controller:';
  return keysOf(home.project, { ...site, node }).flatMap((key): Key[] => {
    if (typeof key === 'string') return [prefix + normalName(key)];
    const type = prefix || /^\^(\w+)\\:/.exec(key.source)?.[1];
    return type ? [new RegExp(`^${type}`)] : [];
  });
}
