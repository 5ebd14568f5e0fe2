// Where scripts name the transition methods of routes and controllers, and on which object.
import type * as t from '@babel/types';
import { contains } from '../../core/edits.js';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt, parentOf } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import { accessesOf } from '../access/accesses.js';
import { classesFor, normalName } from '../access/container.js';
import { asMemberRead, classesOfValue } from '../access/values.js';
import type { Located } from '../classes/modules.js';
import { importersOf } from '../classes/scripts.js';
import {
  generatedClass,
  memberAround,
  wholeClass,
  wholeClassAt,
  type WholeClass,
} from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { runningHeirs } from '../services/declare.js';

export const METHODS = new Map([
  ['transitionTo', { root: 'Route', becomes: 'transitionTo' }],
  ['replaceWith', { root: 'Route', becomes: 'replaceWith' }],
  ['transitionToRoute', { root: 'Controller', becomes: 'transitionTo' }],
  ['replaceRoute', { root: 'Controller', becomes: 'replaceWith' }],
]);
export const NAMES_METHOD = /\b(transitionTo(Route)?|replaceWith|replaceRoute)\b/;

export interface Mention extends Located {
  method: string;
  receiver: t.Node;
  /** `a.method`; `f(a, 'method')`; `a.set('method', …)`; or a key, as in `a.create({ method })`. */
  form: 'member' | 'pair' | 'path' | 'key';
}

export function mentionsIn(script: Script): Mention[] {
  const found: Mention[] = [];
  nodes.walk(script.ast, (node, parent) => {
    const method = nodes.keyName(node) ?? nodes.stringValue(node) ?? '';
    if (!METHODS.has(method) || !parent) return;
    const add = (form: Mention['form'], receiver: t.Node): void =>
      void found.push({ script, node, method, form, receiver });
    const above = parentOf(script, parent);
    if (nodes.isMember(node)) add('member', node.object);
    else if (nodes.isCall(parent)) {
      const before = parent.arguments[parent.arguments.findIndex((each) => each === node) - 1];
      if (before) add('pair', before);
      else if (nodes.isMember(parent.callee) && /^[gs]et$/.test(nodes.calleeName(parent) ?? ''))
        add('path', parent.callee.object);
    } else if (parent.type === 'ObjectPattern') {
      if (above?.type === 'VariableDeclarator' && above.init) add('key', above.init);
    } else if (parent.type === 'ObjectExpression' && nodes.isCall(above)) {
      const name = nodes.calleeName(above) ?? '';
      if (!nodes.isMember(above.callee)) return;
      if (name === 'subject') add('key', above);
      else if (/^(create|setProperties|reopen)$/.test(name)) add('key', above.callee.object);
    }
  });
  return found;
}

/** The class or mixin whose instance `this` is at a node. */
export function classOfThis(home: EmberPackage, place: Located): WholeClass | undefined {
  const around = memberAround(place);
  if (!around) return undefined;
  const { script } = place;
  const { member, definition } = around;
  if ('static' in member && member.static) return undefined;
  const hasOwnThis = (node: t.Node): boolean =>
    nodes.isFunction(node) && node.type !== 'ArrowFunctionExpression';
  const functions: t.Node[] = [];
  for (let node: t.Node | undefined = place.node; node; node = parentOf(script, node)) {
    if (hasOwnThis(node)) functions.push(node);
    if (node === member) break;
  }
  // The outermost function of a member is a method, an action or a macro's.
  const inner =
    member.type === 'ClassProperty' && functions.length === 0 ? [] : functions.slice(0, -1);
  const isInside = functions.length > 0 || member.type === 'ClassProperty';
  return isInside && inner.every((each) => isBound(script, each))
    ? wholeClass(home, definition)
    : undefined;
}

/** `function () {}.bind(this)`, `run.next(this, function () {})` and `list.map(function () {}, this)`. */
function isBound(script: Script, callback: t.Node): boolean {
  const parent = parentOf(script, callback);
  const isBind = nodes.isMember(parent) && /^(bind|call|apply)$/.test(nodes.keyName(parent) ?? '');
  const call = isBind ? parentOf(script, parent) : parent;
  if (!nodes.isCall(call)) return false;
  const index = call.arguments.findIndex((each) => each === callback);
  const takesThisLast = /^(forEach|map|filter|find|some|every|any)$/.test(
    nodes.calleeName(call) ?? '',
  );
  return (
    call.arguments[isBind ? 0 : takesThisLast ? index + 1 : index - 1]?.type === 'ThisExpression'
  );
}

export interface Receiver {
  classes: WholeClass[];
  /** Whether it is the `this` of the class around it, under any name. */
  isSelf: boolean;
}

export function receiverOf(home: EmberPackage, { script, node: given }: Located): Receiver {
  const node = constantValue(script, given);
  if (node.type === 'ThisExpression' || node.type === 'Super') {
    const whole = classOfThis(home, { script, node });
    return { classes: whole ? [whole] : [], isSelf: true };
  }
  return { classes: otherClasses(home, { script, node }), isSelf: false };
}

function otherClasses(home: EmberPackage, { script, node }: Located): WholeClass[] {
  const known = classesOfValue(home, { script, node });
  if (known.length > 0) return known;
  const named = (fullName: string | undefined): WholeClass[] => {
    const [type, name] = fullName?.split(':') ?? [];
    return name && (type === 'route' || type === 'controller')
      ? classesFor(home, type, normalName(name))
      : [];
  };
  const method = nodes.isCall(node) ? nodes.calleeName(node) : undefined;
  const first = nodes.isCall(node) ? nodes.stringValue(node.arguments[0]) : undefined;
  if (method === 'subject') return named(/\bmoduleFor\(\s*['"]([^'"]+)/.exec(script.text)?.[1]);
  if (method === 'lookup' || method === 'factoryFor') return named(first);
  if (method === 'controllerFor') return named(`controller:${first ?? 'basic'}`);

  const [owner, key] = asMemberRead(home, { script, node }) ?? [];
  const binding = node.type === 'Identifier' ? bindingAt(script, node, node.name) : undefined;
  const hook = memberAround({ script, node })?.member;
  const hookFunction = hook && nodes.memberValue(hook);
  const isHookParameter =
    /^(setupController|resetController|renderTemplate)$/.test(
      (hook && nodes.keyName(hook)) ?? '',
    ) &&
    nodes.isFunction(hookFunction) &&
    binding?.constant === true &&
    binding.identifier === hookFunction.params[0];
  const holder = isHookParameter
    ? classOfThis(home, { script, node: binding.identifier })
    : owner && key === 'controller'
      ? receiverOf(home, { script, node: owner }).classes[0]
      : undefined;
  if (!holder || !mayBe(holder, 'Route')) return [];
  return runningHeirs(holder).flatMap(({ definition }) => {
    const path = definition?.script.path ?? '';
    const module = home.project.packageOf(path).moduleAt(path);
    return module ? named(`controller:${module.name}`) : generatedClass(home, 'controller:basic');
  });
}

/** The routes or controllers that get to a mention in a function outside their class. */
export function classesReaching(
  home: EmberPackage,
  { script, node, method, receiver }: Mention,
): WholeClass[] {
  if (memberAround({ script, node }) || constantValue(script, receiver).type !== 'ThisExpression')
    return [];
  const wholes = [script.path, ...importersOf(home, script.path)].map((path) =>
    wholeClassAt(home, path),
  );
  return [...new Set(wholes)].filter((whole) =>
    accessesOf(whole, method).some(
      (access) =>
        access.name === method &&
        access.node?.script === script &&
        contains(spanOf(access.node.node), spanOf(receiver)),
    ),
  );
}

/** Whether the class or mixin ends up in a route or a controller. An unused mixin may. */
export function mayBe(whole: WholeClass, root: string): boolean {
  const heirs = runningHeirs(whole);
  const isMixin = ({ externals }: WholeClass): boolean =>
    externals.every((name) => /mixin$/i.test(name));
  const isNamedSo = ({ definition, home, isComplete }: WholeClass): boolean => {
    const path = definition?.script.path ?? '';
    return !isComplete && home.project.packageOf(path).moduleAt(path)?.type === root.toLowerCase();
  };
  return (
    heirs.some((heir) => heir.roots.has(root) || isNamedSo(heir)) ||
    (whole.externals.length > 0 && heirs.every(isMixin))
  );
}
