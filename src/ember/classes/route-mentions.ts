// What scripts do to other routes' templates and controllers, by name.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../core/lazy.js';
import { dasherize } from '../../core/names.js';
import * as nodes from '../../syntax/script/nodes.js';
import type { Script } from '../../syntax/script/script.js';
import type { EmberModule } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { SCRIPT_PATH } from '../templates/template-users.js';
import { selfTest, writesAt, type Write } from './class-writes.js';

/** In both, `undefined` stands for a computed name. */
interface Mentions {
  /** Templates and controllers that a route other than their own uses. */
  shared: Set<string | undefined>;
  /** Controllers whose `model` is set from outside, each with a file that does it. */
  modelSetFor: Map<string | undefined, string>;
}

const MAY_SHARE = /\.render\(|(template|controller|layout)Name/;
const MAY_REACH_CONTROLLER =
  /controllerFor|['"]controller:|\binject\b[^;]*@ember\/controller|inject\.controller/;

export const routeMentions = memoizeWeakly((home: EmberPackage): Mentions => {
  const { project } = home;
  const found: Mentions = { shared: new Set(), modelSetFor: new Map() };
  for (const path of home.sourceFiles(SCRIPT_PATH)) {
    const text = project.files.read(path) ?? '';
    const maySetModel =
      MAY_REACH_CONTROLLER.test(text) &&
      /['"`.]model['"`]|\.model\s*=|model\s*[:,}]|setProperties/.test(text);
    const script = maySetModel || MAY_SHARE.test(text) ? project.files.script(path) : undefined;
    if (!script) continue;
    const own = project.packageOf(path).moduleAt(path);
    nodes.walk(script.ast, (node) => noteSharing(node, own, found.shared));
    for (const name of controllersSetBy(script, own)) found.modelSetFor.set(name, path);
  }
  return found;
});

function nameIn(node: t.Node | undefined): string | undefined {
  return nodes.stringValue(node)?.replaceAll('.', '/');
}

function noteSharing(node: t.Node, own: EmberModule | undefined, shared: Mentions['shared']): void {
  const declared = { name: nodes.keyName(node), value: nodes.memberValue(node) };
  for (const { name, value } of [declared, ...writesAt(node)]) {
    const isRouteSetting =
      /^(template|controller)Name$/.test(name ?? '') && own?.type !== 'component';
    const isNamed = isRouteSetting || (name === 'layoutName' && nameIn(value));
    if (value && isNamed && (name === 'layoutName' || nameIn(value) !== own?.name))
      shared.add(nameIn(value));
  }
  if (!nodes.isCall(node) || !/\.render$/.test(nodes.dottedName(node.callee) ?? '')) return;
  const [template, options] = node.arguments;
  if (!template || template.type === 'ObjectExpression' || own?.type === 'component') return;
  const [controller, model] = ['controller', 'model'].map((key) =>
    nodes.propertyValue(options, key),
  );
  if (nameIn(template) !== own?.name || controller || model) shared.add(nameIn(template));
  if (model && controller) shared.add(nameIn(controller));
}

/** A write whose target cannot be told may hit any controller that the script reaches. */
function controllersSetBy(script: Script, own: EmberModule | undefined): (string | undefined)[] {
  const reached: (string | undefined)[] = [];
  nodes.walk(script.ast, (node) => void reached.push(...controllersReachedAt(script, node, own)));
  const isParameter = own?.type === 'route' && !/controller\s*=.*controllerFor/.test(script.text);
  return modelWrites(script, script.ast).flatMap(({ target }) => {
    const isOwn = isParameter && /^(this\.)?controller$/.test(nodes.dottedName(target) ?? '');
    return controllerNamed(target) ?? (isOwn ? [] : reached);
  });
}

function controllersReachedAt(
  script: Script,
  node: t.Node,
  own: EmberModule | undefined,
): (string | undefined)[] {
  if (nodes.isCall(node)) {
    const [method, name] = [nodes.calleeName(node), nameIn(node.arguments[0])];
    if (method === 'lookup' && name?.startsWith('controller:'))
      return [name.slice('controller:'.length)];
    const isOwnName =
      own?.type === 'route' &&
      node.arguments[0] &&
      nodes.dottedName(node.arguments[0]) === 'this.routeName';
    return method === 'controllerFor' ? [isOwnName ? own.name : name] : [];
  }
  const key = dasherize(nodes.keyName(node) ?? '');
  const isInjection = (name = ''): boolean =>
    name === 'controller' ||
    (script.imports.get(name)?.source === '@ember/controller' &&
      script.imports.get(name)?.name === 'inject');
  if (nodes.decoratorsOf(node).map(nodes.dottedName).some(isInjection)) return [key];
  return [nodes.memberValue(node), ...nodes.decoratorsOf(node)]
    .filter(nodes.isCall)
    .filter((call) => isInjection(nodes.calleeName(call)))
    .map((call) => nameIn(call.arguments[0]) ?? key);
}

/** Writes below `root` that may set another object's `model`. */
export function modelWrites(
  script: Script,
  root: t.Node,
  controllerNames: (string | undefined)[] = [],
): Write[] {
  const isSelf = selfTest(root);
  const writes: Write[] = [];
  nodes.walk(root, (node) => void writes.push(...writesAt(node)));
  return writes.filter(({ name, target }) => {
    if (name !== undefined) return name.endsWith('.model') || (name === 'model' && !isSelf(target));
    return (
      /controller(For\(.*\)|['"]\))?$/i.test(script.source(target)) ||
      controllerNames.includes(script.source(target))
    );
  });
}

/** `x` for `this.controllerFor('x')`. */
export function controllerNamed(node: t.Node): string | undefined {
  return nodes.isCall(node) && nodes.calleeName(node) === 'controllerFor'
    ? nameIn(node.arguments[0])
    : undefined;
}
