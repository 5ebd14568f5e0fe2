// The paths in a template, and in its partials, that read a block param or an argument.
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import {
  binderOf,
  type Binder,
  type Call,
  type Reference,
} from '../../syntax/template/template-index.js';
import { runningScripts, scriptsMatching } from '../classes/scripts.js';
import { addonsOf } from '../project/addons.js';
import { registryOf } from '../project/registry.js';
import { templatesBehind } from './renderers.js';
import { ANY_KEY, descend, type Hold } from './sinks.js';
import { sitesIn, type TemplateSite } from './sites.js';

export interface Uses {
  found: { reference: Reference; site: TemplateSite }[];
  /** Partials that see the name too, and cannot be read. */
  unread: { call: Call; site: TemplateSite }[];
}

/** Undefined where the partial cannot be read. One that surely does not exist only throws. */
function partialSites({ node }: Call, { home }: TemplateSite): TemplateSite[] | undefined {
  const [name] = node.params;
  if (name?.type !== 'StringLiteral') return undefined;
  const modules = [name.value.replace(/[^/.]*$/, '-$&'), name.value].flatMap((each) =>
    each.startsWith('components/')
      ? (registryOf(home).resolve('component-template', each.slice('components/'.length)) ?? [])
      : (registryOf(home).resolve('template', each) ?? []),
  );
  const sites = modules
    .flatMap((path) => templatesBehind(home.project, path))
    .flatMap((path) => sitesIn(home, path));
  if (sites.length > 0) return sites;
  const mayExist =
    modules.length > 0 ||
    home.isAddon ||
    addonsOf(home).missing.length > 0 ||
    scriptsMatching(home, runningScripts(home), /\bTEMPLATES\b|['"`]template:|resolveTemplate/)
      .length > 0;
  return mayExist ? undefined : [];
}

function gather(
  start: TemplateSite,
  isUse: (reference: Reference, isInPartial: boolean) => boolean,
  isSeenBy: (partial: Call, isInPartial: boolean) => boolean,
): Uses {
  const uses: Uses = { found: [], unread: [] };
  const sites = new Set([start]);
  for (const site of sites) {
    const { references, calls } = site.template.index;
    for (const reference of references) {
      if (isUse(reference, site !== start)) uses.found.push({ reference, site });
    }
    for (const call of calls) {
      if (call.name !== 'partial' || !isSeenBy(call, site !== start)) continue;
      const included = partialSites(call, site);
      if (!included) uses.unread.push({ call, site });
      for (const each of included ?? []) sites.add(each);
    }
  }
  return uses;
}

export function usesOfBlockParam(site: TemplateSite, by: Binder['by'], name: string): Uses {
  const sees = ({ scope }: Call, isInPartial: boolean): boolean =>
    isInPartial ? !scope.binds(name) : binderOf(scope, name)?.by === by;
  return gather(
    site,
    ({ head, call }, isInPartial) => head === name && sees(call, isInPartial),
    sees,
  );
}

/** Each path that starts at `this`, at an argument or at a free name. */
export const usesOfContext = memoizeWeakly((site: TemplateSite): Uses =>
  gather(
    site,
    ({ head, isFree }) => isFree || head === 'this' || head.startsWith('@'),
    () => true,
  ),
);

/** Those uses of the context that may read an argument: they name it, or take what holds it. */
export const usesOfArgument = memoizeWeakly((site: TemplateSite) =>
  memoize((key: string): Uses => {
    const { found, unread } = usesOfContext(site);
    const mayRead = ({ path: { original } }: Reference): boolean =>
      key === ANY_KEY ||
      original.includes(key) ||
      /^(this|(this\.)?(args|attrs))$|\*/.test(original);
    return { found: found.filter(({ reference }) => mayRead(reference)), unread };
  }),
);

function keysFromThis({ head, path: { tail } }: Reference): readonly string[] {
  return head === 'this' ? tail : [head, ...tail];
}

/** How a path in a component's template holds a value that came in as the argument `key`. */
export function readOfArgument<Held extends Hold>(
  reference: Reference,
  key: string,
  held: Held,
  isGlimmer: boolean,
): Held | undefined {
  const { head, path, role } = reference;
  const under = (keys: string[], read: readonly string[]): Held | undefined => {
    const isOnInstance =
      read.length < keys.length ? !isGlimmer && held.within.length === 0 : held.isOnInstance;
    return descend({ ...held, isOnInstance, within: [...keys, ...held.within] }, read);
  };
  if (head.startsWith('@')) return under([key], [head.slice(1), ...path.tail]);
  if (role === 'callee' && head !== 'this' && path.tail.length === 0) return undefined;
  const read = keysFromThis(reference);
  if (isGlimmer) return under(['args', key], read);
  if (read[0] !== 'attrs') return under([key], read);
  // `attrs.x` is a cell with `value` and `update`, which a template reads as the argument.
  return under(['attrs', key], read[2] === 'value' ? read.toSpliced(2, 1) : read);
}

export function updatesArgument(reference: Reference, key: string): boolean {
  return keysFromThis(reference).join('.') === `attrs.${key}.update`;
}
