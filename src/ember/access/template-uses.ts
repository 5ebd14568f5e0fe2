// What templates do with the instance: their own `this`, and whatever they hand it to.
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import type { Reference } from '../../syntax/template/template-index.js';
import { resolveExport, resolveValue } from '../classes/modules.js';
import { wholeClass, wholeClassAt, type WholeClass } from '../classes/whole-class.js';
import { componentNamed } from '../templates/components.js';
import { findModule } from '../templates/direct-renderers.js';
import { followValue } from '../templates/flow.js';
import { templatesBehind, templatesOf } from '../templates/renderers.js';
import type { Sink } from '../templates/sinks.js';
import { placeOf, sitesIn, type Place, type TemplateSite } from '../templates/sites.js';
import { usesOfContext } from '../templates/value-uses.js';
import { isSetter } from './accessors.js';
import { methodsOf } from './callees.js';
import { classesFor, fullNamesOf } from './container.js';
import { goesToAddonUsers, possibleReceivers } from './receivers.js';
import { templatesRenderedWith } from './shared-controllers.js';
import { followParameter } from './steps.js';
import { hasSetter } from './stores.js';
import { ANY_KEY, descend, ELEMENT, isDistant, type Key, type Route, type Walk } from './walk.js';

/** The templates whose `this` is an instance of the class. */
export const sitesOf = memoizeWeakly((whole: WholeClass): TemplateSite[] => {
  const { home, definition, roots, base } = whole;
  const { project } = home;
  const named = fullNamesOf(whole).flatMap((fullName) => {
    const [type, name = ''] = fullName.split(':');
    if (type === 'component') return componentNamed(home, name)?.sites ?? [];
    return (type === 'controller' ? [name, ...templatesRenderedWith(home, name)] : [])
      .flatMap((template) => findModule(home, 'template', template) ?? [])
      .flatMap((path) => templatesBehind(project, path))
      .flatMap((path) => sitesIn(home, path));
  });
  const isRendered = roots.has('Controller') || /component$/.test(base ?? '');
  const paths = definition && isRendered ? templatesOf(project, definition.script.path, home) : [];
  return [...new Set([...named, ...paths.flatMap((path) => sitesIn(home, path))])];
});

const sinksOf = memoizeWeakly((site: TemplateSite) =>
  memoize((reference: Reference) => followValue(reference, site)),
);

const toKeys = (path: readonly string[]): Key[] =>
  path.map((key) => (key === ELEMENT ? ANY_KEY : key));

/** The template's `this` is the instance, or holds it at `route`. */
export function followTemplate(walk: Walk, start: TemplateSite, route: Route): void {
  const { found, unread } = usesOfContext(start);
  for (const { call, site } of unread) walk.note('escape', undefined, placeOf(site, call.node));
  for (const { reference, site } of found) {
    const { head, path, role, call } = reference;
    const isArgument = head.startsWith('@');
    if (isArgument ? route.length === 0 : role === 'callee' && path.original === call.name)
      continue;
    const first = isArgument ? [...(route[0] === 'args' ? ['args'] : []), head.slice(1)] : [head];
    const end = descend(route, [...(head === 'this' ? [] : first), ...path.tail]);
    if (!end) continue;
    const sinks = (): Sink[] => sinksOf(site)(reference);
    if ('route' in end) {
      for (const sink of sinks()) followSink(walk, sink, end.route);
      continue;
    }
    noteRead(walk, end.member, placeOf(site, path));
    if (end.isLast)
      walk.handOvers.push({
        name: end.member,
        sinks: () => sinks().filter((sink) => sink.path.length === 0),
      });
  }
  for (const { name, node } of route.length === 0 ? start.template.index.calls : []) {
    const [action] = node.params;
    const isOwn = name === 'action' && !node.hash.pairs.some(({ key }) => key === 'target');
    if (isOwn && action?.type === 'StringLiteral')
      walk.note('send', action.value, placeOf(start, node));
  }
}

/** A setter that a template holds may reach an `action`, which runs it on the instance. */
function noteRead(walk: Walk, member: Key, place: Place): void {
  if (typeof member === 'string' && isSetter(member)) walk.note('escape', undefined, place);
  else walk.note('read', member, place);
}

function followSink(walk: Walk, sink: Sink, held: Route): void {
  const end = descend(held, toKeys(sink.path));
  if (!end) return;
  if ('member' in end) {
    noteRead(walk, end.member, sink);
    if (end.isLast) walk.handOvers.push({ name: end.member, sinks: () => [sink] });
    return;
  }
  const route = [...sink.within, ...end.route];
  if (end.route.length > 0 && goesToAddonUsers(sink)) return;
  if (sink.kind === 'escape' && isDistant(end.route)) return;
  const possible = possibleReceivers(sink);
  if (possible) {
    for (const { name } of possible.components)
      followIntoComponent(walk, sink, name, [possible.key, ...route]);
  } else if (sink.kind === 'argument')
    followIntoComponent(walk, sink, sink.component, [sink.key, ...route]);
  else if (sink.kind === 'helper' || sink.kind === 'modifier') followIntoHelper(walk, sink, route);
  else if (sink.kind === 'escape' && !isActionTarget(sink)) walk.note('escape', undefined, sink);
}

function followIntoComponent(walk: Walk, sink: Sink, name: string, route: Route): void {
  for (const holder of classesFor(walk.home, 'component', name)) {
    const isSet = holder.base !== 'glimmer-component' && hasSetter(holder, route[0] ?? '');
    if (!holder.isComplete || isSet) walk.note('escape', undefined, sink);
    if (holder.base === 'glimmer-component') walk.followInstances(holder, ['args', ...route]);
    else walk.followInstances(holder, route);
    if (holder.parts.some(({ script }) => /\battrs\b/.test(script.text)))
      walk.followInstances(holder, ['attrs', ...route]);
  }
}

/** `(action "save" target=this)` only runs the instance's own action. */
function isActionTarget({ user: { node } }: Sink): boolean {
  if (!('hash' in node) || node.path.type !== 'PathExpression') return false;
  return (
    node.path.original === 'action' &&
    node.params.length === 1 &&
    node.params[0]?.type === 'StringLiteral'
  );
}

function followIntoHelper(
  walk: Walk,
  sink: Extract<Sink, { kind: 'helper' | 'modifier' }>,
  route: Route,
): void {
  const { home } = walk;
  const exported = resolveExport(home.project, sink.module, 'default');
  const wrapper =
    typeof exported !== 'string' && nodes.isCall(exported.node) ? exported.node : undefined;
  const [wrapped] = wrapper && nodes.calleeName(wrapper) === sink.kind ? wrapper.arguments : [];
  const value =
    wrapped && typeof exported !== 'string'
      ? resolveValue(home.project, { ...exported, node: wrapped })
      : undefined;
  const callees =
    typeof value === 'object' && nodes.isFunction(value.node)
      ? [{ ...value, node: value.node }]
      : methodsOf([value ? wholeClass(home, value) : wholeClassAt(home, sink.module)], 'compute');
  if (!callees?.length) return walk.note('escape', undefined, sink);
  // Both get a list of the positional arguments and an object of the named, after a modifier's element.
  const index = Number(sink.kind === 'modifier') + Number(typeof sink.position === 'string');
  for (const callee of callees)
    followParameter(walk, { ...callee, route: [String(sink.position), ...route] }, index);
}
