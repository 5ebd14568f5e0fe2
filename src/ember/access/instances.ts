// Follows the instances of a class forwards, from every place that has one.
import type * as t from '@babel/types';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { isCall, stringValue } from '../../syntax/script/nodes.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { invocationsIn } from '../templates/invocations.js';
import type { Place, TemplateSite } from '../templates/sites.js';
import { followBackDoors } from './back-doors.js';
import { followBorrowedMethods } from './borrowed-methods.js';
import { classesFor, fullNamesOf, injectedBy } from './container.js';
import { Findings } from './findings.js';
import { followLentFunctions } from './lent-functions.js';
import { followAddedMember, followMembers } from './members.js';
import { routesBorrowing } from './shared-controllers.js';
import * as sources from './sources.js';
import { followTemplate, sitesOf } from './template-uses.js';
import { followUse } from './uses.js';
import {
  depthOf,
  isDistant,
  type Flow,
  type Frame,
  type Key,
  type Route,
  type Site,
  type Walk,
} from './walk.js';

/** What holds the instance further away than this is not followed. */
const MAX_KEYS = 4;
/** Past these, the instance counts as escaped. */
const MAX_CALLS = 8;
const MAX_HOLDERS = 400;
const MAX_STEPS = 50_000;

function callsOf(frame: Frame | undefined): t.Node[] {
  return frame ? [frame.call.node, ...callsOf(frame.call.frame)] : [];
}

const sharedParts = memoizeWeakly<EmberPackage, Map<string, Findings>>(() => new Map());

/** Runs one analysis. `start` names the places to begin at. */
export function analyse(
  home: EmberPackage,
  start: (walk: Walk) => void,
  isShared = false,
): Findings {
  const findings = new Findings();
  const { accesses, called } = findings;
  const pending: (() => void)[] = [];
  const listeners: ((key: Key) => void)[] = [];
  let holders = 0;
  let steps = 0;
  const seen = new Map<object, Set<string>>();
  let lastId = 0;
  const idOf = memoize<object | undefined, number>(() => ++lastId);
  const isNew = (subject: object, key: string): boolean => {
    const keys = seen.get(subject) ?? new Set();
    if (keys.has(key)) return false;
    seen.set(subject, keys.add(key));
    steps++;
    return true;
  };
  const noteCall = (key: Key): void => {
    if (called.has(key)) return;
    called.add(key);
    for (const listener of listeners) pending.push(() => listener(key));
  };
  const walk: Walk = {
    home,
    handOvers: findings.handOvers,
    share(keys, startPart) {
      const key = keys.join(' ');
      if (!isNew(home, key)) return;
      if (isShared || holders > 1) return startPart(walk);
      const part = sharedParts(home).get(key) ?? analyse(home, startPart, true);
      sharedParts(home).set(key, part);
      // What waits for calls must hear of this walk's too.
      if (part.waitsForCalls) return startPart(walk);
      findings.shared.push(part);
      findings.hasEscape ||= part.hasEscape;
      part.called.forEach(noteCall);
    },
    whenCalled(listener) {
      findings.waitsForCalls = true;
      listeners.push(listener);
      for (const key of called) pending.push(() => listener(key));
    },
    follow(given: Flow) {
      const flow = given.route.length === 0 ? { ...given, isDirect: true } : given;
      const calls = callsOf(flow.frame);
      const key = `${idOf(flow.self)} ${calls.map(idOf).join()} ${flow.member} ${flow.route.join(' ')}`;
      if (!isNew(flow.node, key)) return;
      // What the code itself has put this deep escapes. Any other note is dropped as distant.
      if (depthOf(flow.route) > MAX_KEYS || flow.route.length > 2 * MAX_KEYS)
        return walk.note('escape', undefined, flow);
      if (calls.length > MAX_CALLS || steps > MAX_STEPS)
        walk.note('escape', undefined, { script: flow.script, node: flow.node });
      else pending.push(() => followUse(walk, flow));
    },
    followInstances(holder, route) {
      // An object that comes to hold itself adds no new way to the instance.
      const [key = ''] = route;
      const isCycle =
        key !== '*' &&
        route.slice(1).includes(key) &&
        !holder.members.get(key)?.some((member) => injectedBy(home, member));
      if (isCycle || depthOf(route) > MAX_KEYS || !isNew(holder, route.join(' '))) return;
      pending.push(() => {
        const { definition } = holder;
        // After an escape nothing can be proven, so the search for distant holders ends.
        if (route.length > 1 && findings.hasEscape) return;
        if (++holders <= MAX_HOLDERS) followClass(walk, holder, route);
        else
          walk.note(
            'escape',
            undefined,
            definition ?? { file: `${home.root}/package.json`, at: 0 },
          );
      });
    },
    addMember(write, value, member, route) {
      if (isNew(value, `added ${route.join(' ')}`))
        pending.push(() => followAddedMember(walk, write, value, member, route));
    },
    note(kind, key, where, value) {
      const isFar = 'route' in where && !where.isDirect && isDistant(where.route);
      if (kind === 'escape' && isFar) return;
      findings.hasEscape ||= kind === 'escape';
      if (kind === 'call' && key !== undefined && !isAddonsEvent(key, where)) noteCall(key);
      const named = typeof key === 'string' ? { name: key } : { name: undefined, pattern: key };
      if (!('script' in where)) {
        accesses.push({ kind, ...named, place: { file: where.file, at: where.at } });
        return;
      }
      const { script, node } = where;
      if (value) walk.addMember(where, value, named.name, []);
      if (!isNew(node, `${kind} ${String(key)}`)) return;
      const place = { file: script.path, at: node.start ?? 0 };
      accesses.push({
        kind,
        ...named,
        place,
        node: { script, node },
        value: value && { script, node: value },
      });
    },
  };
  start(walk);
  for (const step of pending) step();
  return findings;
}

/** The events whose names an addon computes are its own, and no argument of the app's. */
function isAddonsEvent(key: Key, where: Site | Place): boolean {
  if (key !== 'trigger' || !('script' in where) || !isCall(where.node)) return false;
  return (
    where.script.path.includes('/node_modules/') &&
    stringValue(where.node.arguments[0]) === undefined
  );
}

function followClass(walk: Walk, whole: WholeClass, route: Route): void {
  const { home } = walk;
  followMembers(walk, whole, route);
  sources.followUnnamedHolder(walk, whole, route);
  const sites = sitesOf(whole);
  for (const site of sites) followTemplate(walk, site, route);
  if (route.length === 0) {
    followLentFunctions(walk, whole, sites);
    followBorrowedMethods(walk, whole);
  }
  for (const fullName of fullNamesOf(whole)) {
    sources.followContainer(walk, fullName, route);
    const [type = '', name = ''] = fullName.split(':');
    if (type !== 'component' || whole.base === 'classic-component')
      walk.share(['doors', type, ...route], (part) => followBackDoors(part, type, route));
    if (type !== 'controller') continue;
    for (const routeName of [name, ...routesBorrowing(home, name)])
      for (const holder of classesFor(home, 'route', routeName))
        sources.followFromRoute(walk, holder, route);
  }
  // With no template, a classic component renders its block.
  const hasChildren =
    sites.length === 0 ? whole.base === 'classic-component' : sites.some(mayHaveChildren);
  if (hasChildren && whole.base !== 'glimmer-component')
    sources.followFromChildren(walk, whole, route);
  if (whole.base === 'classic-component')
    walk.share(['parent', ...route], (part) => sources.followFromParent(part, route));
}

function mayHaveChildren(site: TemplateSite): boolean {
  return (
    site.template.index.calls.some(({ name }) => /^(yield|partial|outlet)$/.test(name ?? '')) ||
    invocationsIn(site).some(({ callees }) =>
      callees.some(({ name }) => !/^(input|textarea|link-to)$/.test(name ?? '')),
    )
  );
}
