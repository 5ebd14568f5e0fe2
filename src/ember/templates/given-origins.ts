// Where the value of an argument comes from: the way back through callers, block params and yields.
import type { ASTv1 } from '@glimmer/syntax';
import {
  binderOf,
  findPair,
  isElement,
  plainName,
  type Binder,
  type Scope,
} from '../../syntax/template/template-index.js';
import { calleesOf, yieldsIn } from './callees.js';
import { callersOf } from './callers.js';
import { componentNamed } from './components.js';
import { givenAs, type Given } from './given-values.js';
import type { Invocation } from './invocations.js';
import { placeOf, type Place, type TemplateSite } from './sites.js';

export interface Origin extends Place {
  /** An `item` is one of an `each`, and a `result` is a helper's. A literal has no origin. */
  kind: 'property' | 'hash' | 'unbound' | 'item' | 'result';
  site: TemplateSite;
  /** The name of a property. */
  key?: string;
  /** A `let` holds the value, so that others get it too. */
  isShared?: boolean;
}

interface Spot {
  site: TemplateSite;
  scope: Scope;
  /** Each path that the search has met, since components may recurse. */
  seen: Set<Given>;
}

/** These give no list, or one that they have read as a property. */
const GIVES_NO_LIST = /^(action|fn|component|concat|get|has-block(-params)?|not|eq|t)$/;

export function originsOfArgument(name: string, invocations: readonly Invocation[]): Origin[] {
  return ofArgument(name, [], invocations, new Set());
}

function ofArgument(
  name: string,
  keys: string[],
  invocations: readonly Invocation[],
  seen: Set<Given>,
): Origin[] {
  return invocations.flatMap((invocation) => {
    const spot = { site: invocation.site, scope: invocation.user.scope, seen };
    // Any component may be behind a computed name, and few take positional arguments.
    const isNamed = invocation.named.has(name) || invocation.callees.some((each) => each.name);
    return isNamed ? givenAs(name, invocation).flatMap((value) => ofValue(value, keys, spot)) : [];
  });
}

/** The origins of the property `keys` of a value. */
function ofValue(value: Given | undefined, keys: string[], spot: Spot): Origin[] {
  if (!value || spot.seen.has(value)) return [];
  if (value.type === 'PathExpression') {
    spot.seen.add(value);
    return ofPath(value, [...value.tail, ...keys], spot);
  }
  if (!('params' in value)) return [];
  const { params, hash, path } = value;
  const isCalled = value.type === 'SubExpression' || params.length + hash.pairs.length > 0;
  if (!isCalled) return ofValue(path, keys, spot);
  const name = plainName(path) ?? '';
  const [key, ...deeper] = keys;
  const place = { ...placeOf(spot.site, value), site: spot.site };
  if (name === 'unbound') return [{ kind: name, ...place }];
  if (name === 'hash')
    return key === undefined
      ? [{ kind: name, ...place }]
      : ofValue(findPair(value, key)?.value, deeper, spot);
  if (/^(if|unless|readonly|mut)$/.test(name))
    return params.slice(Number(params.length > 1)).flatMap((each) => ofValue(each, keys, spot));
  if (/^(or|and)$/.test(name)) return params.flatMap((each) => ofValue(each, keys, spot));
  return key !== undefined || GIVES_NO_LIST.test(name) ? [] : [{ kind: 'result', ...place }];
}

function ofPath(path: ASTv1.PathExpression, keys: string[], spot: Spot): Origin[] {
  const { site, scope, seen } = spot;
  const head = path.head.original;
  if (head.startsWith('@'))
    return ofArgument(head.slice(1), keys, callersOf(site).invocations, seen);
  const binder = binderOf(scope, head);
  const here = { ...placeOf(site, path), site };
  if (!binder) return [{ kind: 'property', key: keys.at(-1) ?? head, ...here }];
  const { by, names } = binder;
  const position = names.indexOf(head);
  if (!isElement(by) && /^(let|with)$/.test(by.name ?? ''))
    return ofValue(by.node.params[position], keys, { ...spot, scope: by.scope }).map((origin) => ({
      ...origin,
      isShared: true,
    }));
  // What a block of unknown source yields may be an item too.
  const key = keys.at(-1);
  const item: Origin[] = [{ kind: key === undefined ? 'item' : 'property', key, ...here }];
  const yielders = yieldersOf(by, site);
  return (
    yielders?.flatMap((inner) =>
      yieldsIn(inner).flatMap((call) =>
        ofValue(call.node.params[position], keys, { site: inner, scope: call.scope, seen }),
      ),
    ) ?? item
  );
}

/** The templates that fill a block's params. Undefined for a keyword, and where one is unknown. */
function yieldersOf(by: Binder['by'], site: TemplateSite): TemplateSite[] | undefined {
  const components = calleesOf((isElement(by) ? by.invocation : undefined) ?? by, site).map(
    ({ name }) => (name === undefined ? undefined : componentNamed(site.home, name)),
  );
  return components.length > 0 && components.every((each) => each !== undefined)
    ? components.flatMap(({ sites }) => sites)
    : undefined;
}
