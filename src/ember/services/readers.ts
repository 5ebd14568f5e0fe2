// The classes that an injection reaches, and where each of them reads it.
import type * as t from '@babel/types';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import { accessesOf } from '../access/accesses.js';
import { classesFor, classesNamed } from '../access/container.js';
import { sitesOf } from '../access/template-uses.js';
import type { Located } from '../classes/modules.js';
import { familyScripts, scriptsMatching } from '../classes/scripts.js';
import { memberAround, wholeClassAt, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { routesOf } from '../routing/route-map.js';
import type { Place } from '../templates/sites.js';
import { isTestFile } from './declare.js';

export interface Instance {
  fullName: string;
  whole: WholeClass;
}

const unique = (names: (string | undefined)[]): string[] =>
  [...new Set(names)].filter((name) => name !== undefined);

function namesOf(home: EmberPackage, type: 'route' | 'controller' | 'component'): string[] {
  const registry = registryOf(home);
  const inAddon = home.sourceFiles(/\.(hbs|[jt]s)$/).flatMap((path) => {
    const module = home.project.packageOf(path).moduleAt(path);
    return module?.type === type ? module.name : [];
  });
  const own = [...registry.names(type), ...inAddon];
  if (type === 'route') return unique([...own, ...routesOf(home).map(({ name }) => name)]);
  if (type === 'controller') {
    const templates = registry.names('template').filter((name) => !registry.isComponent(name));
    return unique([...own, ...templates, ...namesOf(home, 'route')]);
  }
  // A template-only component has no instance to inject into.
  const classless = registry.names('component-template').filter((name) => {
    const path = registry.resolveOwn('component-template', name);
    const isColocated = path && home.project.packageOf(path).moduleAt(path)?.isColocated;
    return path && !isColocated && !home.hasTemplateOnlyComponents;
  });
  return unique([...own, ...classless]);
}

/** Every class that the container makes for a type. */
export const instancesOf = memoizeWeakly((home: EmberPackage) =>
  memoize((type: string): Instance[] => {
    const named = (name: string, classes: WholeClass[]): Instance[] =>
      classes.map((whole) => ({ fullName: `${type}:${name}`, whole }));
    if (type === 'route' || type === 'controller' || type === 'component') {
      return namesOf(home, type)
        .flatMap((name) => named(name, classesFor(home, type, name)))
        .filter(({ whole }) => !/^(glimmer-component|template-only)$/.test(whole.base ?? ''));
    }
    if (type === 'mixin' || !/^[\w-]+$/.test(type)) return [];
    const layout = new RegExp(`^/(?:${type}s/(.+)|(?:(.+)/)?${type})\\.[jt]s$`);
    return home.sourceFiles(/(?<!\.d)\.[jt]s$/).flatMap((path) => {
      const owner = home.project.packageOf(path);
      const tree = owner.trees.find((each) => path.startsWith(`${each}/`)) ?? '';
      const [found, classic, pod] = layout.exec(path.slice(tree.length)) ?? [];
      const name = classic ?? pod?.replace(`${owner.config().podPrefix}/`, '') ?? 'main';
      return found ? named(name, [wholeClassAt(home, path)]) : [];
    });
  }),
);

export const wordPattern = (name: string): RegExp =>
  new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`);

export interface Read {
  place: Place;
  node?: Located;
}

/** The keys of computed properties and observers, which `{a,b}` may abbreviate. */
function keysNaming({ parts }: WholeClass, name: string): Read[] {
  const found: Read[] = [];
  for (const { script, node: body } of parts) {
    const members: t.Node[] = body.type === 'ClassBody' ? body.body : body.properties;
    for (const macro of members.flatMap((each) => [
      nodes.memberValue(each),
      ...nodes.decoratorsOf(each),
    ])) {
      if (!nodes.isCall(macro)) continue;
      const isKeyed = /^(computed|overridableComputed|observer|observes|property)$/.test(
        nodes.calleeName(macro) ?? '',
      );
      for (const node of macro.arguments) {
        const [, heads = '', rest] =
          /^\{?([\w$,]+)\}?(\.|$)/.exec(nodes.stringValue(node) ?? '') ?? [];
        if (heads.split(',').includes(name) && (isKeyed || rest))
          found.push({ place: { file: script.path, at: node.start ?? 0 }, node: { script, node } });
      }
    }
  }
  return found;
}

export function readsOf(whole: WholeClass, name: string): Read[] {
  const named = accessesOf(whole, name).filter(
    (access) => access.name === name && (access.kind === 'read' || access.kind === 'call'),
  );
  return [...named, ...keysNaming(whole, name)];
}

export function isSpelledIn(whole: WholeClass, name: string): boolean {
  const word = wordPattern(name);
  const { files } = whole.home.project;
  return (
    whole.parts.some(({ script }) => word.test(script.text)) ||
    sitesOf(whole)
      .map(({ file }) => files.read(file.path) ?? '')
      .some((text) => word.test(text) || /\bpartial\b/.test(text))
  );
}

/** Whether a node reads the name from something other than `this`. */
function readsFromOther(script: Script, node: t.Node, name: string): boolean {
  const isOther = (owner: t.Node | null | undefined): boolean =>
    !!owner && constantValue(script, owner).type !== 'ThisExpression';
  const parent = parentOf(script, node);
  if (nodes.isMember(node)) return nodes.keyName(node) === name && isOther(node.object);
  if (parent?.type === 'ObjectPattern' && nodes.keyName(node) === name) {
    const declarator = parentOf(script, parent);
    if (declarator?.type !== 'VariableDeclarator') return true;
    const { init } = declarator;
    if (!nodes.isCall(init) || nodes.calleeName(init) !== 'getProperties') return isOther(init);
    const isMethod = nodes.isMember(init.callee) && !isOther(init.callee.object);
    return !isMethod && isOther(init.arguments[0]);
  }
  const index = nodes.stringValue(node)?.split('.').indexOf(name) ?? -1;
  if (index < 0 || !nodes.isCall(parent)) return false;
  const callee = nodes.calleeName(parent) ?? '';
  if (!/^(get\w*|alias|reads|readOnly|oneWay)$/.test(callee)) return false;
  const [first] = parent.arguments;
  const owner = first !== node ? first : nodes.isMember(parent.callee) && parent.callee.object;
  return index > 0 || (callee.startsWith('get') && isOther(owner || undefined));
}

/** The reads of a name from objects other than `this`. An instance that escapes may be one of them. */
export const foreignReads = memoizeWeakly((home: EmberPackage) =>
  memoize((name: string): Located[] =>
    scriptsMatching(home, familyScripts(home), wordPattern(name))
      .filter(({ path }) => !isTestFile(home, path))
      .flatMap((script) => {
        const found: Located[] = [];
        nodes.walk(script.ast, (node) => {
          if (readsFromOther(script, node, name)) found.push({ script, node });
        });
        return found;
      }),
  ),
);

/** Whether a class that never spells the name may still have it read. If not, its analysis is saved. */
export function mayBeReadFromAfar(home: EmberPackage, name: string): boolean {
  const word = wordPattern(name);
  const { files } = home.project;
  const inPath = new RegExp(`(?<!\\bthis)\\.${word.source}|\\bget\\b.*['"]${word.source}`);
  const isAfar = (script: Script, node: t.Node): boolean =>
    readsFromOther(script, node, name) ||
    ((nodes.keyName(node) ?? nodes.stringValue(node)?.split('.')[0]) === name &&
      !isTestFile(home, script.path) &&
      !memberAround({ script, node }) &&
      !/\binject(ion)?\(|^import/.test(script.source(parentOf(script, node) ?? node)));
  return (
    home.sourceFiles(/\.(hbs|handlebars)$/).some((path) => inPath.test(files.read(path) ?? '')) ||
    scriptsMatching(home, familyScripts(home), word).some((script) =>
      nodes.someNode(script.ast, (node) => isAfar(script, node)),
    )
  );
}

/** Whether the service does more when it is made than set its own properties. */
export function startsWork(home: EmberPackage, source: string): boolean {
  const [type, name = ''] = source.split(':');
  const isQuiet =
    /^(this\.(_super(\.\w+)?|set|setProperties)|super(\.init)?|set|setProperties|A|Ember\.A)$/;
  return (type === 'service' ? classesNamed(home, type, name) : [])
    .flatMap(({ members }) => [...members])
    .flatMap(([key, all]) => all.map((member) => ({ key, ...member })))
    .filter(({ script }) => !script.path.includes('/node_modules/'))
    .filter(
      ({ key, script, node }) =>
        /^(init|constructor)$/.test(key) || /\bon\(['"]init['"]/.test(script.source(node)),
    )
    .some(({ node }) =>
      nodes.someNode(
        node,
        (each) => nodes.isCall(each) && !isQuiet.test(nodes.dottedName(each.callee) ?? ''),
      ),
    );
}
