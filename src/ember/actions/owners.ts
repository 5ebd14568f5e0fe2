// The objects on which a template's `action` looks a name up.
import type * as t from '@babel/types';
import type { ASTv1 } from '@glimmer/syntax';
import { memoizeWeakly } from '../../core/lazy.js';
import {
  calleeName,
  keyName,
  memberValue,
  propertyValue,
  stringValue,
} from '../../syntax/script/nodes.js';
import { bindingAt, findNodes } from '../../syntax/script/query.js';
import { classesFor, classesNamed, injectedBy } from '../access/container.js';
import { memberAround, wholeClassAt, withHeirs, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { containerOf } from '../services/declare.js';
import type { TemplateContext } from '../template-transform.js';
import { renderersOf } from '../templates/renderers.js';
import { namingsIn } from '../templates/script-mentions.js';
import { controllersChosenBy } from './route-controllers.js';

/** `render(name)` takes the controller that is named like the template, or else the route's. */
function controllersOnRender(
  home: EmberPackage,
  template: string,
  script: string,
): WholeClass[] | undefined {
  const { project } = home;
  const [rendered, route] = [template, script].map((path) =>
    project.packageOf(path).moduleAt(path),
  );
  const source = project.files.script(script);
  if (rendered?.type !== 'template' || route?.type !== 'route' || !source) return undefined;
  const namesController = findNodes(source, 'CallExpression').some((call) => {
    const [, options] = call.arguments;
    if (calleeName(call) !== 'render' || !options) return false;
    return (
      options.type !== 'ObjectExpression' ||
      options.properties.some((each) => (keyName(each) ?? 'controller') === 'controller')
    );
  });
  if (namesController) return undefined;
  const own = classesNamed(home, 'controller', rendered.name);
  if (own.length > 0) return own;
  const whole = wholeClassAt(home, script);
  const isAlone = withHeirs(whole).length === 1 && !whole.members.has('controllerName');
  return isAlone ? classesFor(home, 'controller', route.name) : undefined;
}

/** Whether the route may give `render` a controller other than the one named like the template. */
function computesController({ project }: EmberPackage, template: string, route: string): boolean {
  const script = project.files.script(route);
  if (!script) return false;
  const [name, own] = [template, route].map((path) => project.packageOf(path).moduleAt(path)?.name);
  const chosen = namingsIn(project, route).find(({ via }) => via === 'controllerName');
  const isKnown = (node: t.Node): boolean => {
    if (node.type !== 'Identifier') return stringValue(node) !== undefined;
    const binding = bindingAt(script, node, node.name);
    const hook = memberAround({ script, node })?.member;
    const isRoutes =
      binding?.constant &&
      binding.path.key === 0 &&
      hook !== undefined &&
      keyName(hook) === 'renderTemplate' &&
      binding.path.parent === memberValue(hook);
    return Boolean(isRoutes) && (chosen?.text ?? own) === name;
  };
  return findNodes(script, 'CallExpression').some((call) => {
    const [, options] = call.arguments;
    if (calleeName(call) !== 'render' || !options) return false;
    const given = propertyValue(options, 'controller');
    return options.type !== 'ObjectExpression' || (given !== undefined && !isKnown(given));
  });
}

/** The classes whose instance is `this` in a template file, if all of them are known. */
export function classesRendering(
  home: EmberPackage,
  path: string,
  trail: string[] = [],
): WholeClass[] | undefined {
  if (trail.includes(path)) return [];
  const found = renderersOf(home.project, path).map((each) => {
    if (each.kind === 'unknown')
      return each.via === 'render' ? controllersOnRender(home, path, each.file) : undefined;
    if (each.kind === 'partial') return classesRendering(home, each.call.path, [...trail, path]);
    const route = each.kind === 'route' && each.via === 'render' ? each.file : undefined;
    if (route && computesController(home, path, route)) return undefined;
    const own = each.classFile ? [wholeClassAt(home, each.classFile)] : undefined;
    if (each.kind !== 'route') return own;
    const chosen = controllersChosenBy(home, each.name, path);
    if (chosen?.length !== 0) return chosen && [...(own ?? []), ...chosen];
    return own ?? classesFor(home, 'controller', each.name);
  });
  return found.length > 0 && found.every((each) => each !== undefined) ? found.flat() : undefined;
}

/** The classes whose instance is the template's `this`, if all of them are known. */
export const ownersOf = memoizeWeakly((context: TemplateContext): WholeClass[] | undefined => {
  const { file, hostClass } = context;
  const home = containerOf(context.home);
  const classes =
    file.kind === 'template'
      ? classesRendering(home, file.path)
      : context.owner().classFiles.map((path) => wholeClassAt(home, path));
  const isOtherClass = hostClass && classes?.[0]?.definition?.node.start !== hostClass.start;
  return classes?.length && !isOtherClass ? [...new Set(classes)] : undefined;
});

/** The classes of `this`, or of a service or controller that it injects. */
export function classesOfPath(keys: string[], context: TemplateContext): WholeClass[] | undefined {
  return keys.reduce((owners: WholeClass[] | undefined, key) => {
    const found = owners?.map(({ home, members }) => {
      const [member] = members.get(key) ?? [];
      const [type, name = ''] = (member && injectedBy(home, member))?.split(':') ?? [];
      return type === 'service' || type === 'controller' ? classesNamed(home, type, name) : [];
    });
    return found?.every((each) => each.length > 0) ? found.flat().flatMap(withHeirs) : undefined;
  }, ownersOf(context));
}

/** `['a', 'b']` for `this.a.b`. */
export function keysOnThis(node: ASTv1.Node): string[] | undefined {
  return node.type === 'PathExpression' && node.head.type === 'ThisHead'
    ? [...node.tail]
    : undefined;
}
