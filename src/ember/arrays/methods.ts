// Calls of Ember's array methods.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../core/lazy.js';
import type { Usage } from '../../core/usage.js';
import { code } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt, findNodes, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import type { ScriptContext } from '../script-transform.js';
import { joinedStart } from './chains.js';
import { isUnobserved } from './local.js';
import {
  ARRAY_KEY,
  COMMON_NAMES,
  END_IN_PATH,
  fitsSignature,
  METHOD_NAME,
  METHODS,
  MUTATES,
  OBSERVABLE,
} from './members.js';
import { hasComment, nativeForm } from './native-forms.js';
import { mayBePositional } from './positional.js';
import { namesIn } from './project.js';
import { lastNameOf, placeOf } from './reads.js';
import { needsNoFix, type Kind } from './receivers.js';
import { Site, type Reason } from './site.js';

export function membersIn(script: Script): nodes.MemberNode[] {
  return [
    ...findNodes(script, 'MemberExpression'),
    ...findNodes(script, 'OptionalMemberExpression'),
  ];
}

export function isWritten(script: Script, node: t.Node): boolean {
  const parent = parentOf(script, node);
  if (parent?.type === 'AssignmentExpression') return parent.left === node;
  if (parent?.type === 'UnaryExpression') return parent.operator === 'delete';
  return parent?.type === 'UpdateExpression';
}

const isInTests = ({ script, home }: ScriptContext): boolean =>
  /\/(tests|mirage)\//.test(script.path.slice(home.root.length));

/** What counts on a page object, and on a chain of lodash, where a wrapper does no harm. */
const ON_PAGES = /Objects?$|^(sort|uniq|reject)By$/;
const ON_CHAINS = /(Objects?|By|At|Each)$|^is/;

export function methodUsages(context: ScriptContext): Usage<Reason>[] {
  const { script } = context;
  return membersIn(script).flatMap((callee) => {
    const name = nodes.keyName(callee) ?? '';
    if (!METHODS.has(name) && !OBSERVABLE.has(name)) return [];
    const parent = parentOf(script, callee);
    const call = nodes.isCall(parent) && parent.callee === callee ? parent : undefined;
    if (call ? !fitsSignature(name, call.arguments) : isWritten(script, callee)) return [];
    const site = new Site(context, callee.property);
    const kind = site.kindOf(callee.object);
    // No such library has this method, so what it handed out is an array after all.
    if (kind === 'foreign' && call && (isInTests(context) ? ON_PAGES : ON_CHAINS).test(name))
      return wrapped(site, callee, false);
    if (needsNoFix(kind)) return [];
    if (kind === 'unlikely' && !OBSERVABLE.has(name))
      return call && isOnlyEmbers(site, name) ? wrapped(site, callee, false) : [];
    if (OBSERVABLE.has(name)) return (call && observableUsage(site, call, callee, kind)) ?? [];
    if (call) return callUsage(site, call, callee, kind) ?? [];
    // Code that asks whether a value has the method must still get the same answer.
    const isExtension = !COMMON_NAMES.has(name) || name === 'toArray';
    const isTested = /^(Unary|Logical|Conditional|If)/.test(parent?.type ?? '');
    const isData = name.endsWith('By') || name.startsWith('is');
    const isBorrowed =
      nodes.isMember(parent) && /^(bind|call|apply)$/.test(nodes.keyName(parent) ?? '');
    const isPassed = METHOD_NAME.test(name) && !namesIn(context.home).ownMethods.has(name);
    return isExtension && (isBorrowed || isPassed || (isTested && !isData))
      ? wrapped(site, callee, false)
      : [];
  });
}

const isOnlyEmbers = ({ context }: Site, name: string): boolean =>
  !/^(clear|invoke|reject|replace|toArray)$/.test(name) &&
  !namesIn(context.home).ownMethods.has(name);

function callUsage(
  site: Site,
  call: nodes.CallNode,
  callee: nodes.MemberNode,
  kind: Kind,
): Usage<Reason> | undefined {
  const { script, context } = site;
  const name = nodes.keyName(callee) ?? '';
  const { ownMethods, relationships, freezes, concatenated } = namesIn(context.home);
  const receiver = lastNameOf(script, callee.object);
  const [first] = call.arguments;
  if (name === 'clear' && kind === 'unknown' && isUsedAsOther(script, callee.object))
    return undefined;
  const isRelationship = relationships.has(receiver);
  const isKnown = kind === 'native' || kind === 'list' || isUsedAsList(script, callee.object);
  // Mirage's `findBy` takes a query, and a page object has most of Ember's methods.
  const mayBeQuery = name === 'findBy' && call.arguments.length === 1 && !nodes.stringValue(first);
  const mayBePage =
    isInTests(context) && context.home.dependencyNames().includes('ember-cli-page-object');
  const isCommon = COMMON_NAMES.has(name) && !(/^(uniq|compact)$/.test(name) && kind === 'derived');
  const isList =
    kind === 'native' ||
    (!ownMethods.has(name) &&
      !mayBeQuery &&
      (isKnown || !isCommon) &&
      (!mayBePage || kind !== 'unknown'));

  if (
    !isKnown &&
    kind === 'unknown' &&
    !isRelationship &&
    !isNamedLikeList(script, callee.object)
  ) {
    if (name === 'reject' && !isCallback(script, first)) return undefined;
    if (/^(clear|invoke|replace)$/.test(name))
      return site.listed(
        'unknown-receiver',
        `Nothing shows whether this is the \`${name}\` of an array.`,
      );
  }
  const mayBeDeferred = !isKnown && /defer|promise/i.test(receiver);
  if (name === 'reject' && mayBeDeferred && !isCallback(script, first)) return undefined;
  const isNative = kind === 'native' || kind === 'derived';
  const form = isList ? nativeForm(site, { call, callee, name, isNative }) : undefined;
  if (form) {
    const joined = name === 'uniq' ? joinedStart(script, callee.object) : undefined;
    const edits = [site.editor.replace(call, form), ...(joined ? [joined] : [])];
    return site.fixed(`\`${name}\` → a native form`, edits);
  }
  if (
    call.arguments.some((each) => END_IN_PATH.test(nodes.stringValue(each) ?? '')) &&
    /By$|^is/.test(name)
  )
    return site.listed('path-in-string', `The key of \`${name}\` passes through an array.`);
  // Newer ember-data objects to `A()` on a relationship's promise.
  const suitsA = isNative || !isRelationship;
  const mayBeFrozen = (freezes || concatenated.has(receiver)) && !MUTATES.test(name);
  return wrapped(
    site,
    callee,
    isList && suitsA && (!mayBeFrozen || isUnobserved(script, callee.object)),
  );
}

/** `A` would turn any other object into an array, and a missing value into an empty one. */
function wrapped(site: Site, callee: nodes.MemberNode, isList: boolean): Usage<Reason> {
  const { editor } = site;
  const { object, property, computed } = callee;
  const usesA = isList && callee.type === 'MemberExpression';
  const wrapper = usesA ? site.ember('@ember/array', 'A') : site.util('emberArray');
  const message = `\`${nodes.keyName(callee)}\` → the same on \`${usesA ? 'A' : 'emberArray'}(…)\``;
  const joined = joinedStart(site.script, object);
  if (joined && callee.type === 'MemberExpression' && !object.extra?.parenthesized)
    return site.fixed(message, [editor.replace(object, code`${wrapper}(${object})`), joined]);
  const isChain = /\n\s*\??\.\w/.test(site.script.source(object));
  const isCopied =
    mayBePositional(site.script, object) && !MUTATES.test(nodes.keyName(callee) ?? '');
  const held = isCopied ? code`${object}${callee.optional ? '?.' : '.'}slice()` : object;
  const list = isChain ? code`${wrapper}(\n  ${held}\n)` : code`${wrapper}(${held})`;
  // The call ends the optional chain that it holds, so another must start after it.
  if (callee.type === 'OptionalMemberExpression' && !callee.optional) {
    const member = computed ? code`${list}?.[${property}]` : code`${list}?.${property}`;
    return site.fixed(message, [editor.replace(callee, member)]);
  }
  const isJoined = isChain && !hasComment(site, object.end ?? 0, property.start ?? 0);
  const rest =
    isJoined || object.extra?.parenthesized
      ? code`${callee.optional ? '?.' : computed ? '' : '.'}${computed ? code`[${property}]` : property}`
      : { start: object.end ?? 0, end: callee.end ?? 0 };
  return site.fixed(message, [editor.replace(callee, code`${list}${rest}`)]);
}

function observableUsage(
  site: Site,
  call: nodes.CallNode,
  callee: nodes.MemberNode,
  kind: Kind,
): Usage<Reason> | undefined {
  const name = nodes.keyName(callee) ?? '';
  const key = nodes.stringValue(call.arguments[0]) ?? '';
  if (name === 'get' && END_IN_PATH.test(key)) return undefined;
  if (kind !== 'native' && kind !== 'list' && !ARRAY_KEY.test(key)) {
    // Apps keep a page's `meta` on its array. Immutable.js has a `map` and a `set` too.
    const mayBeArray = kind === 'derived' || isUsedAsList(site.script, callee.object);
    return mayBeArray && key !== '' ? wrapped(site, callee, false) : undefined;
  }
  const isNative = kind === 'native' || kind === 'derived';
  // A `Map` has a `get` too, so the receiver must at least be named like a list.
  const isLength =
    key === 'length' && (kind === 'list' || isNamedLikeList(site.script, callee.object));
  if (!/^[gs]et$/.test(name) || call.type !== 'CallExpression' || (!isNative && !isLength))
    return wrapped(site, callee, isNative);
  const { object } = callee;
  const form =
    name === 'get' && key === 'length' && isUnobserved(site.script, object)
      ? code`${object}.length`
      : code`${site.ember('@ember/object', name)}(${[object, ...call.arguments]})`;
  return site.fixed(`An array's \`${name}\` → a form that needs no extension`, [
    site.editor.replace(call, form),
  ]);
}

/** A function, or an import that is named like one. A promise is rejected with neither. */
function isCallback(script: Script, given: t.Node | undefined): boolean {
  const node = given && constantValue(script, given);
  if (node?.type !== 'Identifier') return nodes.isFunction(node);
  const binding = bindingAt(script, node, node.name);
  return binding?.kind === 'module'
    ? /^[a-z]/.test(node.name)
    : nodes.isFunction(binding?.path.node);
}

function isNamedLikeList(script: Script, node: t.Node): boolean {
  const name = lastNameOf(script, node);
  return (
    /[^s]s$|[lL]ist$|[aA]rray$|^(model|content|children)$/.test(name) &&
    !/(params|headers)$/i.test(name)
  );
}

const listsIn = memoizeWeakly((script: Script): Set<string | undefined> => {
  const uses = membersIn(script).filter((member) => {
    const name = nodes.keyName(member) ?? '';
    return METHODS.has(name) && /Objects?$|^(sort|uniq|reject)By$/.test(name);
  });
  return new Set(uses.map(({ object }) => identityOf(script, object)));
});

/** Tells variables of one name apart by where they are declared. */
function identityOf(script: Script, node: t.Node): string | undefined {
  const place = placeOf(script, node);
  return (
    place && `${place} ${bindingAt(script, node, place.replace(/\..*/, ''))?.identifier.start}`
  );
}

const othersIn = memoizeWeakly((script: Script): Set<string | undefined> => {
  const uses = findNodes(script, 'CallExpression').flatMap(({ callee }) =>
    nodes.isMember(callee) && /^(add|has|errorsFor)$/.test(nodes.keyName(callee) ?? '')
      ? callee.object
      : [],
  );
  const found = new Set(uses.map((object) => identityOf(script, object)));
  // Code may handle a set in one branch, and an array in another.
  for (const member of membersIn(script))
    if (/^(push|unshift|splice|concat)$/.test(nodes.keyName(member) ?? ''))
      found.delete(identityOf(script, member.object));
  return found;
});

/** Whether the file uses a property only as no array can be used, as a `Set` or a record's errors. */
function isUsedAsOther(script: Script, node: t.Node): boolean {
  const identity = identityOf(script, node);
  return (
    identity?.startsWith('this.') === true &&
    othersIn(script).has(identity) &&
    !listsIn(script).has(identity)
  );
}

/** Whether the file also calls a method on it that only Ember's arrays have. */
function isUsedAsList(script: Script, node: t.Node): boolean {
  const identity = identityOf(script, node);
  return identity !== undefined && listsIn(script).has(identity);
}
