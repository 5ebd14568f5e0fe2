// What a component's action argument may hold, and who gives it that.
import type * as t from '@babel/types';
import type { ASTv1 } from '@glimmer/syntax';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import { constantValue } from '../../syntax/script/values.js';
import { isElement, plainName } from '../../syntax/template/template-index.js';
import { accessesOf } from '../access/accesses.js';
import { componentNames } from '../access/container.js';
import type { Access } from '../access/walk.js';
import type { Located } from '../classes/modules.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { mayBe } from '../templates/callees.js';
import {
  byArgument,
  dynamicInvocationsOf,
  invocationsOf,
  type Invocation,
} from '../templates/invocations.js';
import { classesAt, isTestSite } from './senders.js';

/** `blank` is null or the empty string. A `function` does not care what its `this` is. */
export type Held = 'function' | 'name' | 'absent' | 'blank' | 'unknown';
type Passed = ASTv1.Expression | ASTv1.AttrNode['value'];

const MAKES_FUNCTION = /^(action|route-action|fn|perform|cancel-all|transition-to|pipe-action)$/;

export const mayBeName = (held: Held): boolean => held === 'name' || held === 'unknown';

export const isInstalled = ({ file }: Invocation): boolean => file.includes('/node_modules/');

/** Text that holds a component's name without handing it to anyone as a name. */
const NO_NAME =
  /\bclass(Names?)?\s*[=:]\s*(\[[^\]]*\]|"[^"]*"|'[^']*')|\bcomponent\s+("[^"]*"|'[^']*')|['"][\w/-]+['"]:|^\s*(\*|\/\/).*/gm;

const quotedWords = memoizeWeakly((home: EmberPackage): Set<string> => {
  const texts = home
    .sourceFiles(/\.(hbs|[jt]s)$/)
    .map((path) => home.project.files.read(path) ?? '');
  return new Set(
    texts.flatMap((text) => text.replace(NO_NAME, '').match(/(?<=['"`])[\w/-]+(?=['"`])/g) ?? []),
  );
});

/**
 * A computed invocation counts if a string names the component, if a part of its name is spelled
 * out, or if it is the app's own and nothing else in the app renders the component.
 */
export const invocationsOfClass = memoizeWeakly((whole: WholeClass): Invocation[] => {
  const { home } = whole;
  const found = componentNames(whole).flatMap((name) => {
    const named = invocationsOf(home, name);
    const isUnused = named.every(({ site }) => isTestSite(site));
    const mayRender = (at: Invocation): boolean =>
      !isPlainElement(at) &&
      (quotedWords(home).has(name) ||
        at.callees.some((callee) => (callee.prefix || callee.suffix) && mayBe(callee, name)) ||
        (isUnused && !isInstalled(at) && !isElement(at.user) && at.user.name === 'component'));
    return [...named, ...dynamicInvocationsOf(home, name).filter(mayRender)];
  });
  return [...new Set(found)];
});

const curryingsOf = memoizeWeakly((whole: WholeClass) =>
  invocationsOfClass(whole).filter(({ isCurrying }) => isCurrying),
);

/** Before 3.4, `<button>` is an element even inside a block param of that name. */
function isPlainElement({ user, site }: Invocation): boolean {
  return (
    isElement(user) && /^[a-z]+$/.test(user.node.tag) && !site.home.sourceVersion.atLeast('3.4')
  );
}

export function literalName(value: Passed | undefined): string | undefined {
  if (value?.type === 'MustacheStatement') return literalName(value.path);
  if (value?.type === 'TextNode') return value.chars;
  return value?.type === 'StringLiteral' ? value.value : undefined;
}

function heldByScript({ script, node: given }: Located): Held {
  const node = constantValue(script, given);
  const text = nodes.stringValue(node);
  if (text !== undefined) return text ? 'name' : 'blank';
  if (node.type === 'NullLiteral') return 'blank';
  if (nodes.dottedName(node) === 'undefined') return 'absent';
  if (
    nodes.isCall(node) &&
    script.imports.get(nodes.dottedName(node.callee) ?? '')?.name === 'action'
  )
    return 'function';
  if (!nodes.isFunction(node) || ('kind' in node && node.kind !== 'method')) return 'unknown';
  const isBound =
    node.type === 'ArrowFunctionExpression' ||
    nodes.decoratorsOf(node).map(nodes.dottedName).includes('action');
  return isBound || !nodes.someNode(node, ({ type }) => type === 'ThisExpression')
    ? 'function'
    : 'unknown';
}

/** What the class itself puts there: its default, and all that its code assigns. */
export function heldByClass(whole: WholeClass, key: string): Held[] {
  return answers(whole)(key);
}

const answers = memoizeWeakly((whole: WholeClass) =>
  memoize((key: string) => readHeld(whole, key)),
);

/** As in a validated input, whose alias of a computed path carries what the user types. */
function isFieldAlias({ name, node }: Access): boolean {
  return name === undefined && nodes.isCall(node?.node) && nodes.calleeName(node.node) === 'alias';
}

export function writesOfAction(whole: WholeClass, key: string): Access[] {
  return accessesOf(whole, key).filter(
    (each) => each.kind === 'write' && each.binding !== 'maybe' && !isFieldAlias(each),
  );
}

function readHeld(whole: WholeClass, key: string): Held[] {
  const [declared] = whole.members.get(key) ?? [];
  const value = declared && nodes.memberValue(declared.node);
  const isUnread = whole.unread.some(
    (each) => typeof each !== 'string' || !/^(@ember\/|Ember\.)/.test(each),
  );
  const isSetByRoute = key === 'model' && whole.roots.has('Controller');
  const fallback = isUnread || isSetByRoute ? 'unknown' : 'absent';
  return [
    declared && value ? heldByScript({ ...declared, node: value }) : fallback,
    ...new Set(
      writesOfAction(whole, key).map(({ value: assigned }) =>
        assigned ? heldByScript(assigned) : 'unknown',
      ),
    ),
  ];
}

/** What an instance that this invocation renders may hold. */
export function heldAt(
  whole: WholeClass,
  key: string,
  at: Invocation,
  seen = new Set<object>(),
): Held[] {
  const passed = at.named.get(key);
  const [fallback = 'absent', ...assigned] = heldByClass(whole, key);
  if (passed) return [...heldByTemplate(passed, at, seen), ...assigned];
  const curried = (byArgument(curryingsOf(whole)).get(key) ?? []).flatMap((other) => {
    const value = other.named.get(key);
    return value ? heldByTemplate(value, other, seen) : [];
  });
  const isPositional =
    at.positional.length > 0 &&
    whole.parts.some(({ script }) => script.text.includes('positionalParams'));
  const byPosition: Held[] = isPositional ? ['unknown'] : [];
  return [fallback, ...assigned, ...curried, ...byPosition];
}

export function heldByAll(whole: WholeClass, key: string, seen = new Set<object>()): Held[] {
  const invocations = invocationsOfClass(whole);
  return invocations.length > 0
    ? [...new Set(invocations.flatMap((at) => heldAt(whole, key, at, seen)))]
    : heldByClass(whole, key);
}

function heldByTemplate(value: Passed, at: Invocation, seen: Set<object>): Held[] {
  const text = literalName(value);
  if (text !== undefined) return [text ? 'name' : 'blank'];
  if (value.type === 'NullLiteral') return ['blank'];
  if (value.type === 'UndefinedLiteral') return ['absent'];
  if (value.type === 'PathExpression') return heldByPath(value, at, seen);
  if (value.type !== 'SubExpression' && value.type !== 'MustacheStatement') return ['unknown'];
  const helper = plainName(value.path) ?? '';
  const [, first, second] = value.params;
  if (!value.params[0]) return heldByTemplate(value.path, at, seen);
  if (MAKES_FUNCTION.test(helper)) return ['function'];
  if (!/^(if|unless)$/.test(helper)) return ['unknown'];
  return [first, second].flatMap((each) => (each ? heldByTemplate(each, at, seen) : ['absent']));
}

function heldByPath(path: ASTv1.PathExpression, at: Invocation, seen: Set<object>): Held[] {
  // What this path may hold is in the answer already.
  if (seen.has(path)) return [];
  seen.add(path);
  const key = path.original.replace(/^(this\.(attrs\.)?|attrs\.|@)/, '');
  if (key.includes('.') || at.user.scope.binds(path.original)) return ['unknown'];
  if (isTestSite(at.site)) return heldByTest(key, at);
  const owners = classesAt(at.site);
  if (!owners) return ['unknown'];
  const held = owners.flatMap((owner) => heldByAll(owner, key, seen));
  return /^@|attrs\./.test(path.original) ? [...held, 'absent'] : held;
}

/** A test passes a function, unless it sets a property of that name to a string. */
function heldByTest(key: string, { site, file }: Invocation): Held[] {
  const script = site.home.project.files.script(file);
  if (!script) return ['unknown'];
  const values: (t.Node | undefined)[] = [
    ...findNodes(script, 'CallExpression').map(({ arguments: given }) =>
      nodes.stringValue(given.at(-2)) === key ? given.at(-1) : undefined,
    ),
    ...findNodes(script, 'ObjectExpression').map((object) => nodes.propertyValue(object, key)),
    ...findNodes(script, 'AssignmentExpression').map(({ left, right }) =>
      nodes.keyName(left) === key ? right : undefined,
    ),
  ];
  const isName = values.some((node) => node && heldByScript({ script, node }) === 'name');
  return isName ? ['unknown'] : ['function', 'absent'];
}
