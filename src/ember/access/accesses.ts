// Who can read, write or call a member of a class?
import { CircularAnswers } from '../../core/circular-answers.js';
import { memoizeWeakly } from '../../core/lazy.js';
import type { Value } from '../classes/modules.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import type { Component } from '../templates/components.js';
import { followValue } from '../templates/flow.js';
import { reopenedBuiltIns } from '../templates/reopened-built-ins.js';
import type { Sink } from '../templates/sinks.js';
import { sitesIn, type Place, type TemplateSite } from '../templates/sites.js';
import { usesOfContext } from '../templates/value-uses.js';
import { classesFor, fullNamesOf } from './container.js';
import type { Findings } from './findings.js';
import { analyse } from './instances.js';
import { followMembers } from './members.js';
import { namedInStrings, possibleReceivers } from './receivers.js';
import { injectedNames, injectionsInto } from './sources.js';
import { followTemplate } from './template-uses.js';
import type { Access } from './walk.js';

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
  return select(whole.home, ofClass(whole), name);
}

/** Like `accessesOf`, less the writes through bindings, which cost far more to find. */
export function directAccessesOf(whole: WholeClass, name?: string): Access[] {
  return ofClass(whole).about(name).accesses;
}

/** Like `accessesOf`, for what one template and its partials do to their `this`. */
export function accessesByTemplate(site: TemplateSite, name?: string): Access[] {
  // What is known of the project's own site of this template serves for a transform's too.
  const same = sitesIn(site.home, site.file.path).find((each) => each.template === site.template);
  return select(site.home, ofTemplate(same ?? site), name);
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

function select(home: EmberPackage, findings: Findings, name: string | undefined): Access[] {
  const { accesses, handOvers } = findings.about(name);
  const bound = handOvers.flatMap(({ name: key, sinks }) =>
    sinks().flatMap((sink): Access[] => {
      const back = sink.isBound ? writeBack(home, sink) : writeByBuiltIn(home, sink);
      const named = typeof key === 'string' ? { name: key } : { name: undefined, pattern: key };
      return back ? [{ kind: 'write', ...named, ...back }] : [];
    }),
  );
  return [...bound, ...accesses];
}

type WriteBack = Pick<Access, 'place' | 'binding'>;

/** Components may recurse, and so may these questions. */
const answers = memoizeWeakly<EmberPackage, CircularAnswers<Partial<WriteBack>>>(
  () => new CircularAnswers(({ binding }) => binding === 'surely'),
);
const SURELY = { binding: 'surely' } as const;

function writeBack(home: EmberPackage, sink: Sink): WriteBack | undefined {
  const place = { file: sink.file, at: sink.at };
  if (sink.kind === 'write') return { place, binding: 'surely' };
  const possible = sink.within.length === 0 ? possibleReceivers(sink) : undefined;
  if (possible) {
    const { key, components } = possible;
    const isWritten =
      /^(value|checked)$/.test(key) ||
      answers(home).ask(`any ${sink.site.home.root} ${key}`, () =>
        [...components, ...namedInStrings(home)].some((each) => setsArgument(home, each, key))
          ? SURELY
          : undefined,
      );
    return isWritten ? { place, binding: 'maybe' } : undefined;
  }
  if (sink.kind !== 'argument') return { place, binding: 'maybe' };
  if (sink.within.length > 0) return undefined;
  const back = answers(home).ask(`component ${sink.component} ${sink.key}`, () => {
    for (const receiver of classesFor(home, 'component', sink.component)) {
      const found = writeBy(receiver, sink.key);
      if (found) return found;
    }
    return undefined;
  });
  return back && { place, ...back };
}

/** What an app adds to one of Ember's components may set any argument. */
function writeByBuiltIn(home: EmberPackage, sink: Sink): WriteBack | undefined {
  if (sink.kind !== 'escape' || sink.boundAs === undefined) return undefined;
  const back = answers(home).ask(`built-in ${sink.name} ${sink.boundAs}`, () =>
    reopenedBuiltIns(home, sink.name)
      .flatMap((reopened) => accessesOf(reopened, sink.boundAs))
      .find(mayChange),
  );
  return back?.place && { place: back.place, binding: 'maybe' };
}

function setsArgument(home: EmberPackage, { name, sites }: Component, key: string): boolean {
  const inTemplates = sites
    .filter(({ template }) => template.text.includes(`@${key}`) || /partial/.test(template.text))
    .flatMap((site) => usesOfContext(site).found)
    .filter(({ reference }) => reference.path.original === `@${key}`)
    .flatMap(({ reference, site }) => followValue(reference, site))
    .filter(({ isBound, path }) => isBound && path.length === 0)
    .map((sink) => writeBack(home, sink));
  const inClasses = classesFor(home, 'component', name)
    .filter(({ base }) => base !== 'glimmer-component')
    .map((receiver) => writeBy(receiver, key, true));
  return [...inTemplates, ...inClasses].some((back) => back?.binding === 'surely');
}

/** Ember's own components, which write nothing back but what the user enters. */
const BUILT_IN =
  /^(@ember\/(component\/(text-field|text-area|checkbox)|routing\/link-component|legacy-built-in-components\.\w+)|Ember\.(TextField|TextArea|TextSupport|Checkbox|LinkComponent))$/;

/** With `countsComputed`, a write of a computed name is taken to be one of `key`. */
function writeBy(
  receiver: WholeClass,
  key: string,
  countsComputed = false,
): Partial<WriteBack> | undefined {
  const isBuiltIn = (parent: Value): boolean => typeof parent === 'string' && BUILT_IN.test(parent);
  if (receiver.base === 'template-only') return undefined;
  if (receiver.unread.some(isBuiltIn) && /^(value|checked)$/.test(key))
    return { binding: 'surely' };
  const found = ofClass(receiver);
  // On notice of a change, Ember hands the caller whatever the member now gives.
  const changes = select(receiver.home, found, key).filter(
    (access) => mayChange(access) && (access.kind !== 'notify' || receiver.members.has(key)),
  );
  const sure = changes.find(
    ({ kind, name, binding }) =>
      (name === key || (countsComputed && kind === 'write')) && binding !== 'maybe',
  );
  if (sure) return { place: sure.place, binding: 'surely' };
  if (found.names('attrs')) {
    // `attrs.key` is a cell, whose `update` sets the caller's property.
    const { accesses } = analyse(receiver.home, (walk) =>
      followMembers(walk, receiver, ['attrs', key]),
    ).about(undefined);
    const update = accesses.find(({ name }) => name === 'update');
    if (update) return { place: update.place, binding: 'surely' };
    changes.push(...accesses.filter(({ kind }) => kind === 'escape'));
  }
  const [unsure] = changes;
  if (unsure) return { place: unsure.place, binding: 'maybe' };
  return receiver.unread.every(isBuiltIn) ? undefined : { binding: 'maybe' };
}
