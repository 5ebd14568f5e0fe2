// `this.x` is read as a property, whatever the caller passed. `@x` keeps the ways of its origin.
import type { Reference } from '../../syntax/template/template-index.js';
import { classOf } from '../classes/classes.js';
import { dependentsOf } from '../classes/dependents.js';
import { resolveExport } from '../classes/modules.js';
import type { WholeClass } from '../classes/whole-class.js';
import { followValue } from './flow.js';
import { originsOf, type Origin } from './given-origins.js';
import { invocationsOfAny } from './given-values.js';
import type { Sink } from './sinks.js';
import type { TemplateSite } from './sites.js';
import { usesOfArgument } from './value-uses.js';

export const ORIGIN_READER = {
  'not-given-a-property':
    'A caller passes a hash, an unbound value or a list that no property holds. With @, a change inside that value would not show, or would reach the caller. If nothing changes it, write @ yourself.',
};

/** What a caller passes for `name` that this use would tell from a property. */
export function unlikeProperty(
  reference: Reference,
  name: string,
  site: TemplateSite,
  classes: WholeClass[],
): Origin | undefined {
  return originsOf(name, invocationsOfAny(classes)).find(({ kind }) => {
    // Below an unbound value, Ember follows no change.
    if (kind === 'unbound') return true;
    // `@x.a` is the binding that was put into the hash, and no longer the hash's own property.
    if (kind === 'hash') return mayBeSetInside(name, site, classes);
    // Only the read of a property makes Ember follow the contents of a list.
    return isWhole(reference, name) && followValue(reference, site).some(readsAsList);
  });
}

const SETS = /\b(set|setProperties|toggleProperty|(in|de)crementProperty|assign)\(|\.\w+ [+-]?= /;

function mayBeSetInside(name: string, site: TemplateSite, classes: WholeClass[]): boolean {
  const isSetBy = (owner: Parameters<typeof dependentsOf>[0], key: string): boolean =>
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

function isWhole(reference: Reference, name: string): boolean {
  return keysBelow(reference, name).length === 0;
}

const LIST_USE =
  /\.(length|(flatM|m)ap|(filter|sort|find)(By)?|mapBy|reduce|join|forEach|slice|concat|includes|indexOf|some|every|toArray)\b|\[\.\.\.|\bfor \(/;

function readsAsList(sink: Sink): boolean {
  const { project } = sink.site.home;
  if (sink.path.length > 0) return false;
  switch (sink.kind) {
    case 'helper':
    case 'modifier': {
      const value = resolveExport(project, sink.module, 'default');
      return typeof value === 'string' || LIST_USE.test(value.script.text);
    }
    case 'argument':
      return (
        sink.classFile !== undefined &&
        dependentsOf(classOf(project, sink.classFile), sink.key).mentions.some(
          ({ script, member }) => LIST_USE.test(script.source(member)),
        )
      );
    default:
      return false;
  }
}
