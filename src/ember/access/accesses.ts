// Who can read, write or call a member of a class?
import { memoizeWeakly } from '../../core/lazy.js';
import type { Value } from '../classes/modules.js';
import { wholeClass, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import type { Component } from '../templates/components.js';
import { followValue } from '../templates/flow.js';
import type { Sink } from '../templates/sinks.js';
import type { Place, TemplateSite } from '../templates/sites.js';
import { usesOfContext } from '../templates/value-uses.js';
import { classesFor, fullNamesOf } from './container.js';
import { analyse, type Findings } from './instances.js';
import { followMembers } from './members.js';
import { namedInStrings, possibleReceivers } from './receivers.js';
import { injectedNames, injectionsInto } from './sources.js';
import { followTemplate } from './template-uses.js';
import { ANY_KEY, matches, type Access } from './walk.js';

export type { Access } from './walk.js';

const ofClass = memoizeWeakly((whole: WholeClass) =>
  analyse(whole.home, (walk) => {
    walk.followInstances(whole, []);
    for (const call of injectionsInto(whole, fullNamesOf(whole)))
      for (const name of injectedNames(whole.home, call)) walk.note('write', name, call);
  }),
);

const ofTemplate = memoizeWeakly((site: TemplateSite) =>
  analyse(site.home, (walk) => followTemplate(walk, site, [])),
);

/**
 * All that is done to instances of a class, or with `name`, all that may touch that member.
 * An escape may do anything, so it is in every answer. Check `isComplete` too, and ask each of
 * `withHeirs` where subclasses count.
 */
export function accessesOf(whole: WholeClass, name?: string): Access[] {
  return select(whole.home, ofClass(whole), name, new Set());
}

/** Like `accessesOf`, for what one template and its partials do to their `this`. */
export function accessesByTemplate(site: TemplateSite, name?: string): Access[] {
  return select(site.home, ofTemplate(site), name, new Set());
}

/** Whether the access changes its member, or may. */
export function mayChange({ kind }: Access): boolean {
  return kind === 'write' || kind === 'notify' || kind === 'escape';
}

/** `app/routes/post.js:12`, for a message. */
export function describePlace({ project }: EmberPackage, { file, at }: Place): string {
  const line = (project.files.read(file) ?? '').slice(0, at).split('\n').length;
  return `${project.relative(file).replace(/^.*\/(?=node_modules\/)/, '')}:${line}`;
}

/** `asked` holds the arguments that have been followed, since components may recurse. */
function select(
  home: EmberPackage,
  { accesses, handOvers }: Findings,
  name: string | undefined,
  asked: Set<string>,
): Access[] {
  const bound = handOvers
    .filter((handOver) => name === undefined || matches(handOver.name, name))
    .flatMap(({ name: key, sinks }) =>
      sinks().flatMap((sink): Access[] => {
        const back = sink.isBound
          ? writeBack(home, sink, asked)
          : writeByBuiltIn(home, sink, asked);
        const named = typeof key === 'string' ? { name: key } : { name: undefined, pattern: key };
        return back ? [{ kind: 'write', ...named, ...back }] : [];
      }),
    );
  const mayTouch = (access: Access): boolean =>
    name === undefined || matches(access.name ?? access.pattern ?? ANY_KEY, name);
  return [...bound, ...accesses.filter(mayTouch)];
}

type WriteBack = Pick<Access, 'place' | 'binding'>;

function writeBack(home: EmberPackage, sink: Sink, asked: Set<string>): WriteBack | undefined {
  const place = { file: sink.file, at: sink.at };
  if (sink.kind === 'write') return { place, binding: 'surely' };
  const possible = sink.within.length === 0 ? possibleReceivers(sink) : undefined;
  if (possible) {
    const { key, components } = possible;
    const isWritten =
      /^(value|checked)$/.test(key) ||
      [...components, ...namedInStrings(home)].some((each) => setsArgument(home, each, key, asked));
    return isWritten ? { place, binding: 'maybe' } : undefined;
  }
  if (sink.kind !== 'argument') return { place, binding: 'maybe' };
  const question = `${sink.component} ${sink.key}`;
  if (sink.within.length > 0 || asked.has(question)) return undefined;
  asked.add(question);
  for (const receiver of classesFor(home, 'component', sink.component)) {
    const back = writeBy(receiver, sink.key, asked);
    if (back) return { place, ...back };
  }
  return undefined;
}

const INPUTS = ['text-field', 'text-area', 'checkbox'].map((name) => `@ember/component/${name}`);
const REOPENABLE = {
  input: [...INPUTS, 'Ember.TextField', 'Ember.TextArea', 'Ember.Checkbox', 'Ember.TextSupport'],
  link: ['@ember/routing/link-component', 'Ember.LinkComponent'],
};

/** What an app adds to one of Ember's components may set any argument. */
function writeByBuiltIn(home: EmberPackage, sink: Sink, asked: Set<string>): WriteBack | undefined {
  if (sink.kind !== 'escape' || sink.boundAs === undefined) return undefined;
  const question = `${sink.name} ${sink.boundAs}`;
  if (asked.has(question)) return undefined;
  asked.add(question);
  const [change] = REOPENABLE[sink.name === 'link-to' ? 'link' : 'input']
    .map((name) => wholeClass(home, name))
    .filter(({ parts }) => parts.length > 0)
    .flatMap((reopened) => select(home, ofClass(reopened), sink.boundAs, asked))
    .filter(mayChange);
  return change && { place: change.place, binding: 'maybe' };
}

function setsArgument(
  home: EmberPackage,
  { name, sites }: Component,
  key: string,
  asked: Set<string>,
): boolean {
  const question = `any ${name} ${key}`;
  if (asked.has(question)) return false;
  asked.add(question);
  const inTemplates = sites
    .flatMap((site) => usesOfContext(site).found)
    .filter(({ reference }) => reference.path.original === `@${key}`)
    .flatMap(({ reference, site }) => followValue(reference, site))
    .filter(({ isBound, path }) => isBound && path.length === 0)
    .map((sink) => writeBack(home, sink, asked));
  const inClasses = classesFor(home, 'component', name)
    .filter(({ base }) => base !== 'glimmer-component')
    .map((receiver) => writeBy(receiver, key, asked, true));
  return [...inTemplates, ...inClasses].some((back) => back?.binding === 'surely');
}

/** Ember's own components, which write nothing back but what the user enters. */
const BUILT_IN =
  /^(@ember\/(component\/(text-field|text-area|checkbox)|routing\/link-component|legacy-built-in-components\.\w+)|Ember\.(TextField|TextArea|TextSupport|Checkbox|LinkComponent))$/;

/** With `countsComputed`, a write of a computed name is taken to be one of `key`. */
function writeBy(
  receiver: WholeClass,
  key: string,
  asked: Set<string>,
  countsComputed = false,
): Partial<WriteBack> | undefined {
  const isBuiltIn = (parent: Value): boolean => typeof parent === 'string' && BUILT_IN.test(parent);
  if (receiver.base === 'template-only') return undefined;
  if (receiver.unread.some(isBuiltIn) && /^(value|checked)$/.test(key))
    return { binding: 'surely' };
  const found = ofClass(receiver);
  const changes = select(receiver.home, found, key, asked).filter(
    ({ kind }) => kind === 'write' || kind === 'escape',
  );
  const sure = changes.find(
    ({ kind, name, binding }) =>
      (name === key || (countsComputed && kind === 'write')) && binding !== 'maybe',
  );
  if (sure) return { place: sure.place, binding: 'surely' };
  if (found.accesses.some(({ name }) => name === 'attrs')) {
    // `attrs.key` is a cell, whose `update` sets the caller's property.
    const { accesses } = analyse(receiver.home, (walk) =>
      followMembers(walk, receiver, ['attrs', key]),
    );
    const update = accesses.find(({ name }) => name === 'update');
    if (update) return { place: update.place, binding: 'surely' };
    changes.push(...accesses.filter(({ kind }) => kind === 'escape'));
  }
  const [unsure] = changes;
  if (unsure) return { place: unsure.place, binding: 'maybe' };
  return receiver.unread.every(isBuiltIn) ? undefined : { binding: 'maybe' };
}
