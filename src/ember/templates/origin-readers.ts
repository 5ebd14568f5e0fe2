// `this.x` is read as a property, whatever the caller passed. `@x` keeps the ways of its origin.
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import type { Reference } from '../../syntax/template/template-index.js';
import { classOf, type EmberClass } from '../classes/classes.js';
import { dependentsOf } from '../classes/dependents.js';
import { announcedChanges, changedInPlace } from '../classes/in-place-changes.js';
import type { WholeClass } from '../classes/whole-class.js';
import { UPDATE_HOOK } from './classic-updates.js';
import { followValue } from './flow.js';
import { originsOfArgument, type Origin } from './given-origins.js';
import { classesOf, invocationsOfAny, isGivenRenewed } from './given-values.js';
import type { Sink } from './sinks.js';
import type { Place, TemplateSite } from './sites.js';
import { usesOfArgument } from './value-uses.js';

export const ORIGIN_READER = {
  'not-given-a-property':
    'A caller passes a hash, an unbound value or a list that no property holds. With @, a change inside that value would not show, or would reach the caller. If nothing changes it, write @ yourself.',
};

/** Each use of an argument asks, and all get the same answer. */
const originsIn = memoizeWeakly((classes: WholeClass[]) =>
  memoize((name: string) => originsOfArgument(name, invocationsOfAny(classes))),
);

/** What a caller passes for `name` that this use would tell from a property. */
export function unlikeProperty(
  reference: Reference,
  name: string,
  site: TemplateSite,
  classes: WholeClass[],
): Origin | undefined {
  return originsIn(classes)(name).find(({ kind, isShared }) => {
    if (kind === 'property') return false;
    // Below an unbound value, Ember follows no change.
    if (kind === 'unbound') return true;
    // `@x.a` is the binding that was put into the hash, and no longer the hash's own property.
    if (kind === 'hash') return isShared ?? mayBeSetInside(name, site, classes);
    // Only the read of a property makes Ember follow the contents of a list.
    return readsContents(reference, name, site);
  });
}

/** Where the value changes with no new one in its place. A copy misses that, and `@` would show it. */
export function unseenChange(name: string, classes: WholeClass[]): Place | undefined {
  const origins = originsIn(classes)(name);
  const first = (test: (key: string, site: TemplateSite) => Place | undefined): Place | undefined =>
    origins.map(({ key, site }) => (key === undefined ? key : test(key, site))).find(Boolean);
  const change =
    changedInPlace(classes, name) ?? first((key, site) => changedInPlace(classesOf(site), key));
  return first(announcement) ?? (change && isGivenRenewed(name, classes) ? change : undefined);
}

/** The owner of a property is the caller itself, or some object that is no other component. */
function announcement(key: string, site: TemplateSite): Place | undefined {
  const { project } = site.home;
  return (announcedChanges(site.home).get(key) ?? []).find(
    ({ file }) =>
      project.packageOf(file).moduleAt(file)?.type !== 'component' ||
      classesOf(site).some(({ parts }) => parts.some(({ script }) => script.path === file)),
  );
}

const SETS = /\b(set|setProperties|toggleProperty|(in|de)crementProperty|assign)\(|\.\w+ [+-]?= /;

function mayBeSetInside(name: string, site: TemplateSite, classes: WholeClass[]): boolean {
  const isSetBy = (owner: EmberClass, key: string): boolean =>
    dependentsOf(owner, key).mentions.some(({ script, member }) =>
      SETS.test(script.source(member)),
    );
  const sets = (sink: Sink, depth: number): boolean => {
    if (sink.isBound && depth === 1) return true;
    if (depth > 0 || sink.kind !== 'argument') return depth === 0;
    return !!sink.classFile && isSetBy(classOf(site.home.project, sink.classFile), sink.key);
  };
  return (
    classes.some((each) => isSetBy(each, name)) ||
    usesOfArgument(site)(name).found.some(({ reference, site: inner }) =>
      followValue(reference, inner).some((sink) =>
        sets(sink, keysBelow(reference, name).length + sink.path.length),
      ),
    )
  );
}

function keysBelow({ head, path }: Reference, name: string): string[] {
  const keys = [head.replace('@', ''), ...path.tail];
  return keys.slice(keys.indexOf(name) + 1);
}

/** Whether the use depends on what a list contains, with no `each` or property to tell it of a change. */
function readsContents(reference: Reference, name: string, site: TemplateSite): boolean {
  const [key] = keysBelow(reference, name);
  if (key !== undefined) return /^\d+$/.test(key);
  return followValue(reference, site, { withContents: true }).some(mayReadContents);
}

const LIST_USE =
  /\.(length|(flatM|m)ap|(filter|sort|find)(By)?|mapBy|reduce|join|forEach|slice|concat|includes|indexOf|some|every|toArray)\b|\.\.\.(?!arguments)|\bfor \(/;

function mayReadContents(sink: Sink): boolean {
  if (sink.path.length > 0) return false;
  if (sink.kind === 'escape') return sink.isList === true || sink.boundAs === 'models';
  if (sink.kind !== 'argument') return sink.kind !== 'write';
  if (!sink.classFile) return false;
  const receiver = classOf(sink.site.home.project, sink.classFile);
  const { mentions } = dependentsOf(receiver, sink.key);
  // A getter is run again whenever what it has read is renewed.
  if (receiver.base === 'glimmer-component') return mentions.length > 0;
  return mentions.some(({ script, member }) =>
    [LIST_USE, UPDATE_HOOK].some((test) => test.test(script.source(member))),
  );
}
