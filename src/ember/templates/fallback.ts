// Where Ember reads a bare name as a property of `this`.
import { memoizeWeakly } from '../../core/lazy.js';
import type { Call, Reference, Scope } from '../../syntax/template/template-index.js';
import { mayBeRegistered } from '../access/computed-registrations.js';
import { classOf } from '../classes/classes.js';
import { addonsOf } from '../project/addons.js';
import type { EmberPackage } from '../project/package.js';
import { registrationsIn } from '../project/registrations.js';
import { registryOf } from '../project/registry.js';
import type { TemplateContext } from '../template-transform.js';
import { isEmber1, maySwitchContext } from '../v1/detection.js';
import { BUILT_IN_COMPONENTS, KEYWORDS, STATEMENT_KEYWORDS } from './built-ins.js';

export type Meaning =
  | 'property'
  | 'helper'
  /** A block param, keyword, component or callee: nothing to do with `this`. */
  | 'other'
  /** It may be a helper or component that has no file in the project. */
  | 'unknown-name'
  /** Ember calls its own helper of that name, with no arguments. */
  | 'keyword'
  /** In a partial: a block param for some callers only. */
  | 'caller-local'
  /** Ember 1.x gives it another context. */
  | 'legacy-scope';

/** Calls whose arguments addons consume at build time. */
const BUILD_TIME_CALLS = new Set(['import', 'if-flag', 'unless-flag']);

const HIDES_PATH =
  /^(component|helper|modifier|if|unless|log|mut|readonly|unbound|query-params|has-block(-params)?)$/;

export function meaningOf(reference: Reference, context: TemplateContext): Meaning {
  const { head, path, role, call, isFree } = reference;
  const isDotted = path.tail.length > 0;
  if (isLeaked(head, call.scope, context.home)) return 'other';
  // The first argument of a 1.x `unbound` names a helper, and that of `view` may name a global class.
  if (isFree && isLegacyName(reference, context.home)) return 'other';
  if (
    !isFree ||
    BUILD_TIME_CALLS.has(call.name ?? '') ||
    (role === 'argument' && !reference.pair && isTestSelector(head, context.home))
  )
    return 'other';
  // From 3.25, `key=has-block` calls the keyword; a positional `has-block` is still a property.
  if (reference.pair && !isDotted && context.home.sourceVersion.atLeast('3.25')) {
    if (/^has-block(-params)?$/.test(head)) return 'other';
    if (callsKeyword(head, context.home)) return 'keyword';
  }
  // Ember then takes `log.text` for `log` too, wherever it would call a keyword that stands alone.
  const isWhole =
    reference.pair !== undefined || (role === 'value' && call.attribute !== undefined);
  if (isDotted && isWhole && HIDES_PATH.test(head) && context.home.sourceVersion.atLeast('3.25'))
    return 'keyword';
  if (role === 'callee' && (!isDotted || call.place === 'argument')) return 'other';
  if (role !== 'argument' && call.place === 'modifier') return 'other';
  // Ember moves the label of an inline `link-to` into its block.
  const isLabel =
    call.name === 'link-to' && call.place === 'content' && call.node.params[0] === path;
  if ((role === 'value' || isLabel) && !isDotted) {
    const resolved = resolveName(head, call, context);
    // In `@a={{name}}`, a block param of a partial's caller wins over a helper.
    const isHidden =
      resolved === 'helper' && call.place === 'named-argument' && isCallersLocal(head, context);
    if (resolved && !isHidden) return resolved;
  }
  // A `this.` here would hide from the next run that the block may switch context.
  if (call.name === 'with' && !isEmber1(context.home) && maySwitchContext(call.node, context.home))
    return 'legacy-scope';
  return propertyMeaning(head, call.scope, context);
}

/** From 3.25, `readonly=readonly` calls the helper and gives nothing, though a property was meant. */
export function callsKeyword(name: string, home: EmberPackage): boolean {
  return (
    /^(log|mut|readonly|unbound|query-params)$/.test(name) && home.sourceVersion.atLeast('3.25')
  );
}

function isCallersLocal(name: string, context: TemplateContext): boolean {
  const owner = context.owner();
  return owner.kind === 'partial' && owner.callers.some(({ scope }) => scope.binds(name));
}

/** The meaning of a free name in a position where it can only be a property. */
export function propertyMeaning(name: string, scope: Scope, context: TemplateContext): Meaning {
  const owner = context.owner();
  const callers = owner.kind === 'partial' ? owner.callers : [];
  const binding = callers.filter((caller) => caller.scope.binds(name));
  if (binding.length > 0) {
    const isCertain = binding.length === callers.length && binding.every((caller) => caller.name);
    return isCertain ? 'other' : 'caller-local';
  }
  const scopes = [scope, ...callers.map((caller) => caller.scope)];
  if (scopes.some(({ blocks }) => blocks.some(({ node }) => maySwitchContext(node, context.home))))
    return 'legacy-scope';
  if (isEmber1(context.home) && (name === 'view' || name === 'controller')) return 'legacy-scope';
  // `this.a/b` does not compile.
  return name.includes('/') ? 'unknown-name' : 'property';
}

/** From 3.26, `{{#with}}` compiles to a `let` around both branches. */
export function isLeaked(name: string, { leaked }: Scope, home: EmberPackage): boolean {
  return leaked?.includes(name) === true && home.sourceVersion.atLeast('3.26');
}

/** What a whole mustache resolves to before Ember tries `this`. */
function resolveName(name: string, call: Call, context: TemplateContext): Meaning | undefined {
  const registry = registryOf(context.home);
  const isContent =
    call.place === 'content' && !(call.node.type === 'MustacheStatement' && call.node.trusting);
  // `helper` and `modifier` were plain names before 3.25.
  const isYoung = /^(helper|modifier)$/.test(name) && !context.home.sourceVersion.atLeast('3.25');
  if (KEYWORDS.has(name) && !isYoung) return 'other';
  if (STATEMENT_KEYWORDS.has(name) && call.place !== 'named-argument') return 'other';
  if (registry.isHelper(name) || isRegisteredByTest(`helper:${name}`, context)) return 'helper';
  if (isContent) {
    const isComponent =
      registry.isComponent(name) || isRegisteredByTest(`component:${name}`, context);
    if (isComponent || BUILT_IN_COMPONENTS.has(name)) return 'other';
  }

  const looksInvocable = /[-/]/.test(name);
  const types = isContent
    ? (['helper', 'component', 'component-template'] as const)
    : (['helper'] as const);
  // An addon's build may hand on what its `app/` folder does not show.
  const isUnexported = types.some((type) => registry.addonSources(type, name).length > 0);
  if (isUnexported && looksInvocable) return 'other';
  if (registry.isComponent(name)) return undefined;
  if (isContent && registry.isRoutePod(name)) return 'unknown-name';
  const isRegistryPartial = !context.home.manifest || !addonsOf(context.home).isComplete;
  const isDoubtful =
    isUnexported ||
    types.some((type) => mayBeRegistered(context.home, `${type}:${name}`)) ||
    calleeNames(context).has(name) ||
    (looksInvocable && isRegistryPartial);
  return isDoubtful && !isDeclared(name, context) ? 'unknown-name' : undefined;
}

/** A name that the template calls elsewhere must be a helper or a component. */
const calleeNames = memoizeWeakly(({ template }: TemplateContext): Set<string | undefined> => {
  const callees = template.index.references.filter(
    ({ role, call }) => role === 'callee' && call.place !== 'modifier',
  );
  const isBuiltIn = (name = ''): boolean =>
    STATEMENT_KEYWORDS.has(name) || BUILT_IN_COMPONENTS.has(name);
  return new Set(callees.map(({ call }) => call.name).filter((name) => !isBuiltIn(name)));
});

function isDeclared(name: string, { project, owner }: TemplateContext): boolean {
  return owner().classFiles.some((path) => classOf(project, path).members.has(name));
}

function isRegisteredByTest(fullName: string, { file, home }: TemplateContext): boolean {
  if (file.kind !== 'script') return false;
  if (registrationsIn(file.script()).names.has(fullName)) return true;
  return file.path.includes('/tests/') && registryOf(home).testRegistrations().names.has(fullName);
}

/** ember-test-selectors turns a `data-test-x` argument into an attribute at build time. */
export function isTestSelector(name: string, home: EmberPackage): boolean {
  if (!/^data-test(-|$)/.test(name)) return false;
  const addon = 'ember-test-selectors';
  return (
    !home.manifest ||
    home.family().some((member) => member.dependencyNames().includes(addon)) ||
    addonsOf(home).found.some(({ name }) => name === addon)
  );
}

function isLegacyName(
  { head, path, role, call: { name, node } }: Reference,
  home: EmberPackage,
): boolean {
  if (role !== 'argument') return false;
  if (name === 'unbound')
    return path === node.params[0] && (node.params.length > 1 || node.type === 'BlockStatement');
  return /^[A-Z]/.test(head) && path.tail.length > 0 && (isEmber1(home) || name === 'view');
}
