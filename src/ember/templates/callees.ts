// Which components a tag or a call may invoke, through block params, hashes and currying.
import type { ASTv1 } from '@glimmer/syntax';
import { memoizeWeakly } from '../../core/lazy.js';
import {
  binderOf,
  findPair,
  isElement,
  plainName,
  type Call,
  type Element,
  type Scope,
} from '../../syntax/template/template-index.js';
import { componentNameOfTag, normalizeName } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { BUILT_IN_HELPERS, KEYWORDS, STATEMENT_KEYWORDS } from './built-ins.js';
import { componentNamed } from './components.js';
import type { TemplateSite } from './sites.js';

export interface Callee {
  /** Missing where it is computed. It then starts with `prefix` and ends with `suffix`. */
  name?: string;
  prefix?: string;
  suffix?: string;
  /** How many positional arguments currying has given it already. */
  curried: number;
}

const ANY: Callee[] = [{ curried: 0 }];
const MAX_DEPTH = 12;

export function mayBe({ name, prefix = '', suffix = '' }: Callee, component: string): boolean {
  return name === undefined
    ? component.startsWith(prefix) && component.endsWith(suffix)
    : name === component;
}

/** Empty where nothing narrows a computed name, or no file fits it. */
export function namesOf(callee: Callee, home: EmberPackage): string[] {
  if (callee.name !== undefined) return [callee.name];
  if (!callee.prefix && !callee.suffix) return [];
  const registry = registryOf(home);
  const known = new Set([...registry.names('component'), ...registry.names('component-template')]);
  return [...known].filter((name) => mayBe(callee, name));
}

/** Where an expression stands, and how many steps led there. */
interface Spot {
  site: TemplateSite;
  scope: Scope;
  depth: number;
}

/** Empty for an HTML element, a keyword or a helper. */
export function calleesOf(user: Call | Element, site: TemplateSite, depth = 0): Callee[] {
  const spot = { site, scope: user.scope, depth };
  if (isElement(user)) {
    const [head = '', ...tail] = user.node.tag.split('.');
    if (user.scope.binds(head) || /^(@|this$)/.test(head) || tail.length > 0)
      return ofPath(head, tail, spot);
    return /^[A-Z]/.test(head) ? [named(componentNameOfTag(head))] : [];
  }
  const { node, name, place } = user;
  if (place === 'modifier') return [];
  if (name === 'component') return node.params[0] ? ofValue(node.params[0], [], spot) : [];
  if ((place !== 'content' && place !== 'block') || node.path.type !== 'PathExpression') return [];
  const isCalled = place === 'block' || node.params.length + node.hash.pairs.length > 0;
  if (name === undefined) {
    const found = ofValue(node.path, [], spot);
    // With no arguments and no block, a value of unknown origin is given nothing, whatever it is.
    return isCalled ? found : found.filter((callee) => callee.name !== undefined);
  }
  const registry = registryOf(site.home);
  if (/^(input|textarea|link-to)$/.test(name)) return [named(name)];
  if (isKeyword(name)) return [];
  // Where a helper and a component share a name, Ember 3.25 and later take the component.
  const isComponentFirst = site.home.sourceVersion.atLeast('3.25') && registry.isComponent(name);
  if (place === 'content' && registry.isHelper(name) && !isComponentFirst) return [];
  return isCalled || registry.isComponent(name) ? [named(name)] : [];
}

function isKeyword(name: string): boolean {
  return (
    KEYWORDS.has(name) ||
    STATEMENT_KEYWORDS.has(name) ||
    BUILT_IN_HELPERS.has(name) ||
    /^(partial|-in-element)$/.test(name)
  );
}

function named(name: string): Callee {
  return { name: normalizeName('component', name), curried: 0 };
}

/** What the property `keys` of an expression may be, as a component or the name of one. */
function ofValue(node: ASTv1.Expression, keys: string[], spot: Spot): Callee[] {
  if (node.type === 'PathExpression')
    return ofPath(node.head.original, [...node.tail, ...keys], spot);
  if (node.type !== 'SubExpression')
    return node.type === 'StringLiteral' && node.value && keys.length === 0
      ? [named(node.value)]
      : [];
  const name = plainName(node.path) ?? '';
  const [first, ...rest] = node.params;
  const [key, ...deeper] = keys;
  switch (spot.scope.binds(name) ? '' : name) {
    case 'if':
    case 'unless':
      return rest.flatMap((branch) => ofValue(branch, keys, spot));
    case 'hash': {
      const value = key === undefined ? undefined : findPair(node, key)?.value;
      return value ? ofValue(value, deeper, spot) : [];
    }
    case 'component':
      if (!first || key !== undefined) return [];
      return ofValue(first, [], spot).map((callee) => ({
        ...callee,
        curried: callee.curried + rest.length,
      }));
    case 'ensure-safe-component':
    case 'readonly':
      return first ? ofValue(first, keys, spot) : [];
    case 'concat':
      return key === undefined ? [ofConcat(node.params)] : [];
    default:
      return ANY;
  }
}

function ofConcat(parts: ASTv1.Expression[]): Callee {
  const texts = parts.map((part) => (part.type === 'StringLiteral' ? part.value : '\0'));
  const [prefix = '', ...rest] = normalizeName('component', texts.join('')).split('\0');
  return rest.length === 0 ? named(prefix) : { prefix, suffix: rest.at(-1), curried: 0 };
}

function ofPath(head: string, keys: string[], { site, scope, depth }: Spot): Callee[] {
  const binder = binderOf(scope, head);
  if (!binder || depth > MAX_DEPTH) return ANY;
  const { by, names } = binder;
  const position = names.indexOf(head);
  if (!isElement(by) && (by.name === 'let' || by.name === 'with')) {
    const value = by.node.params[position];
    return value ? ofValue(value, keys, { site, scope: by.scope, depth: depth + 1 }) : ANY;
  }
  const invocation = isElement(by) ? by.invocation : undefined;
  const block = isElement(by) && invocation ? by.node.tag.slice(1) : 'default';
  const yielders = calleesOf(invocation ?? by, site, depth + 1);
  if (yielders.length === 0) return ANY;
  return yielders.flatMap(({ name }) => {
    const component = name === undefined ? undefined : componentNamed(site.home, name);
    if (!component?.isReadable || component.sites.length === 0) return ANY;
    return component.sites.flatMap((inner) => {
      if (inner.template.index.calls.some((call) => call.name === 'partial')) return ANY;
      return yieldsIn(inner).flatMap((call) => {
        const value = blockOf(call) === block ? call.node.params[position] : undefined;
        return value
          ? ofValue(value, keys, { site: inner, scope: call.scope, depth: depth + 1 })
          : [];
      });
    });
  });
}

export const yieldsIn = memoizeWeakly(({ template }: TemplateSite): Call[] =>
  template.index.calls.filter(({ name }) => name === 'yield'),
);

/** The block that a `yield` goes to. */
export function blockOf({ node }: Call): string {
  const to = findPair(node, 'to')?.value;
  return to?.type === 'StringLiteral' ? to.value.replace(/^inverse$/, 'else') : 'default';
}
