// Decides for a whole package which classes must declare what has been injected into them.
import { contains } from '../../core/edits.js';
import { memoizeWeakly } from '../../core/lazy.js';
import type { FileEdit } from '../../core/usage.js';
import { editorOf } from '../../syntax/script/editor.js';
import * as nodes from '../../syntax/script/nodes.js';
import { parentOf } from '../../syntax/script/query.js';
import { spanOf } from '../../syntax/script/script.js';
import { accessesOf } from '../access/accesses.js';
import { injectedBy } from '../access/container.js';
import type { Located } from '../classes/modules.js';
import { memberAround, wholeClass, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { usesDefaultModel } from '../routing/default-model.js';
import { modelSegment, routesOf } from '../routing/route-map.js';
import type { Place } from '../templates/sites.js';
import { mayArriveAt, readsData } from './arrival.js';
import * as services from './declare.js';
import { injectionsIn, reaches, type Injection } from './injections.js';
import { addToNeeds } from './isolated-tests.js';
import { newClassFile, type GeneratedType } from './new-class.js';
import * as readers from './readers.js';

/** A class that must declare an injected member. */
export interface Need {
  injection: Injection;
  host: WholeClass;
  /** Where it is read, or else the class. */
  place: Place;
  obstacle?: 'name-taken' | 'foreign-class' | 'ember-too-old';
  fileEdits: FileEdit[];
}

interface Reached extends readers.Instance {
  injection: Injection;
}

const FRAMEWORK = /^(@ember|@glimmer|Ember\b|DS\b|ember-data)|\/node_modules\/@?ember-data\//;

/** A parent that cannot be read may read anything. */
function hasUnreadParent({ unread }: WholeClass): boolean {
  return unread.some((each) => !FRAMEWORK.test(typeof each === 'string' ? each : each.script.path));
}

function startOf({ definition }: WholeClass): Place | undefined {
  return definition && { file: definition.script.path, at: spanOf(definition.node).start };
}

/** The parent or mixin that holds a read, if the injection reaches all that is built on it. */
function holderOf(read: readers.Read, { whole, injection }: Reached, all: Reached[]): WholeClass {
  const { home } = whole;
  const definition = read.node && memberAround(read.node)?.definition;
  const holder = definition && wholeClass(home, definition);
  if (!holder || !services.inherits(whole, holder) || !services.addToClass(holder)) return whole;
  const isSafe = (heir: WholeClass): boolean => {
    const members = heir.members.get(injection.property);
    if (members) return members.every((member) => injectedBy(home, member) === injection.source);
    const reached = all.filter((each) => each.whole === heir);
    if (reached.length > 0)
      return reached.every((each) => each.injection.source === injection.source);
    const isAbstract = all.some((each) => services.inherits(each.whole, heir));
    return isAbstract || heir.externals.every((name) => /mixin$/i.test(name));
  };
  return services.runningHeirs(holder).every(isSafe) ? holder : whole;
}

function needsFor(home: EmberPackage, property: string): Need[] {
  const injections = injectionsIn(home).filter((each) => each.property === property);
  const types = new Set(injections.map(({ target }) => target.replace(/:.*/, '')));
  const all = [...types].flatMap(readers.instancesOf(home)).flatMap((instance): Reached[] => {
    const reaching = injections.filter((each) => reaches(each, instance.fullName));
    // One that names the class wins over one for its type.
    const injection = reaching.findLast(({ target }) => target.includes(':')) ?? reaching.at(-1);
    return injection ? [{ ...instance, injection }] : [];
  });
  const isOwn = ({ definition }: WholeClass): boolean =>
    !definition || services.isOwnFile(home, definition.script.path);
  const isReadFromAfar = readers.mayBeReadFromAfar(home, property);
  const judged = all
    .filter(
      ({ whole, injection }) =>
        isOwn(whole) || (injection.call && readers.isSpelledIn(whole, property)),
    )
    .map((each) => ({
      ...each,
      reads:
        isReadFromAfar || readers.isSpelledIn(each.whole, property)
          ? readers.readsOf(each.whole, property)
          : [],
    }));

  const followed = judged.flatMap(({ reads }) => reads.flatMap(({ node }) => node ?? []));
  const isFollowed = ({ script, node }: Located): boolean =>
    followed.some((each) => each.script === script && contains(spanOf(each.node), spanOf(node)));
  const unseen = readers
    .foreignReads(home)(property)
    .filter((read) => !isFollowed(read) && !readsData(read));

  return judged.flatMap((reached): Need[] => {
    const { whole, injection, reads, fullName } = reached;
    const [declared] = whole.members.get(property) ?? [];
    if (declared && isServedBy(home, declared, injection)) return [];
    const need = (host: WholeClass, place: Place | undefined): Need[] =>
      place ? [{ injection, host, place, fileEdits: [] }] : [];
    const own = reads.filter(({ place }) => services.isOwnFile(home, place.file));
    if (reads.length > 0) {
      return (own.length > 0 ? own : reads).flatMap((read) => {
        const host = declared ? whole : holderOf(read, reached, all);
        const isInApp = own.length > 0 && !services.isTestFile(home, read.place.file);
        return need(host, isInApp ? read.place : (startOf(host) ?? read.place));
      });
    }
    const route = routesOf(home).find(
      (each) => `route:${each.name}` === fullName && modelSegment(each),
    );
    if (route && property === 'store' && injection.call && usesDefaultModel(whole))
      return need(whole, { file: route.call.script.path, at: spanOf(route.call.node).start });
    // Instances of the other types are not followed, so they may be anywhere.
    const mayArrive = (read: Located): boolean =>
      !/^(route|controller|component|service):/.test(fullName) ||
      accessesOf(whole, property).some(
        (access) => access.kind === 'escape' && mayArriveAt(home, access, read),
      );
    const mayHide =
      unseen.some(mayArrive) ||
      (hasUnreadParent(whole) && (injection.call ?? property === 'store'));
    return mayHide && isOwn(whole) && !declared ? need(whole, startOf(whole)) : [];
  });
}

function isServedBy(home: EmberPackage, member: Located, { source }: Injection): boolean {
  const lookup = `.lookup(${source})`;
  return (
    injectedBy(home, member) === source ||
    member.script.source(member.node).replace(/['"]/g, '').includes(lookup)
  );
}

function memberFor(home: EmberPackage, { property, source }: Injection): services.NewMember {
  return source.startsWith('service:')
    ? services.serviceMember(home, property, source.slice('service:'.length))
    : services.lookupMember(home, property, source);
}

/** `session: null` or TypeScript's `declare session: Session`, which only hold the name's place. */
function placeholderIn({ parts: [own], home }: WholeClass, name: string): Located | undefined {
  if (!own || !services.isOwnFile(home, own.script.path)) return undefined;
  const members = own.node.type === 'ClassBody' ? own.node.body : own.node.properties;
  const node = members.find((each) => nodes.keyName(each) === name);
  const value = node && nodes.memberValue(node);
  const isEmpty = !value || value.type === 'NullLiteral' || nodes.dottedName(value) === 'undefined';
  return node && isEmpty && nodes.decoratorsOf(node).length === 0 ? { ...own, node } : undefined;
}

function declare(home: EmberPackage, need: Need, all: Need[]): void {
  const { host, injection } = need;
  const { property, source } = injection;
  const placeholder = placeholderIn(host, property);
  const isSet = accessesOf(host, property).some(
    ({ kind, name, node, binding }) =>
      kind === 'write' &&
      name === property &&
      !binding &&
      !/\binject(ion)?\(/.test(node?.script.source(node.node) ?? ''),
  );
  if ((host.members.has(property) && !placeholder) || (isSet && !source.startsWith('service:')))
    need.obstacle = 'name-taken';
  else if (services.lacksDecorators(host)) need.obstacle = 'ember-too-old';
  else if (placeholder) {
    const { script, node } = placeholder;
    const member = memberFor(home, injection).write(
      script,
      parentOf(script, node)?.type === 'ClassBody',
    );
    need.fileEdits = [services.editIn(script, editorOf(script).replace(node, member))];
  } else {
    // A class that gets its first body or its file gets all its members in one edit.
    const isBare =
      !host.definition || !host.parts.some(({ script }) => script === host.definition?.script);
    const together = isBare ? all.filter((each) => each.host === host) : [need];
    const byName = new Map(together.map((each) => [each.injection.property, each.injection]));
    const members = [...byName.values()].map((each) => memberFor(home, each));
    const [type, name] = host.generatedFor?.split(':') ?? [];
    const edit = name
      ? newClassFile(home, type as GeneratedType, name, members)
      : services.addToClass(host, ...members);
    if (edit) need.fileEdits = [edit];
    else need.obstacle = 'foreign-class';
  }
}

export const needsIn = memoizeWeakly((home: EmberPackage): Need[] => {
  const properties = new Set(injectionsIn(home).map(({ property }) => property));
  const all = [...properties].flatMap((property) => {
    const needs = needsFor(home, property);
    const seen = new Set<string>();
    return needs.flatMap((need): Need[] => {
      const peers = needs
        .filter(
          ({ injection, host }) =>
            injection.source === need.injection.source && !host.members.has(property),
        )
        .map(({ host }) => host);
      const isOwnMember = need.host.members.has(property) || placeholderIn(need.host, property);
      const host = isOwnMember ? need.host : services.topmost(need.host, peers);
      const key = JSON.stringify([
        need.place.file,
        startOf(host) ?? host.generatedFor,
        need.injection.call?.node.start,
      ]);
      return seen.has(key) || !seen.add(key) ? [] : [{ ...need, host }];
    });
  });
  for (const need of all) {
    declare(home, need, all);
    if (!need.obstacle) need.fileEdits.push(...addToNeeds(need.host, need.injection.source));
  }
  return all;
});
