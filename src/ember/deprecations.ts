// What is known of each deprecation: the ids that Ember raises for it, when it goes, and its guide.
import type { Version } from './project/version.js';

export interface Deprecation {
  /** The id in our report. A released one stays, even where Ember raises another. */
  id: string;
  /** What a deprecation workflow can match. A pattern stands for a family of ids. */
  raised: readonly (string | RegExp)[];
  /** The release that first warns of it. */
  since?: string;
  /** The release that removes it. */
  until: string;
  url?: string;
  /** Every usage shows in source, so finding none proves that there is none. */
  isFullyDetected: boolean;
}

const SITE = 'https://deprecations.emberjs.com';
const GUIDES = `${SITE}/id`;

/** Unless a row says otherwise, Ember raises its id, and its guide is named after it. */
type Row = [
  id: string,
  since: string,
  until: string,
  detected: 'fully' | 'partly',
  differences?: Partial<Pick<Deprecation, 'raised' | 'url'>>,
];

/** Ember raises one id for each member of the `ember` module. This id stands for them all. */
export const IMPORT_FROM_EMBER = 'deprecate-import-from-ember';
const EACH_IMPORT = /^deprecate-import-.+-from-ember$/;

const guide = (name: string): { url: string } => ({ url: `${GUIDES}/${name}` });
const NO_GUIDE = { url: undefined };
/** The build prints these, so no workflow sees them. */
const AT_BUILD = { raised: [] };
const MOUSE = { raised: ['ember-views.event-dispatcher.mouseenter-leave-move'] };
const IN_ELEMENT_RFC = 'https://rfcs.emberjs.com/id/0287-promote-in-element-to-public-api';

// prettier-ignore
const ROWS: Row[] = [
  // Gone in 4.
  ['3-0-browser-support-policy', '3.26.0', '4.0.0', 'partly'],
  ['action.mouseenter-leave-move', '3.13.0', '4.0.0', 'partly', MOUSE],
  ['actions.custom-invoke-invokable', '3.23.0', '3.25.0', 'partly', NO_GUIDE],
  ['application-controller.router-properties', '3.10.0', '4.0.0', 'partly'],
  ['argument-less-helper-paren-less-invocation', '3.27.0', '4.0.0', 'fully'],
  ['array-observers', '3.26.0', '4.0.0', 'partly'],
  ['attrs-arg-access', '3.26.0', '4.0.0', 'fully'],
  ['autotracking.mutation-after-consumption', '3.21.0', '4.0.0', 'partly'],
  ['built-in-components.overruled-attributes', '3.27.0', '3.27.0', 'partly', { raised: [], url: undefined }],
  ['class-binding-and-class-name-bindings-in-templates', '3.26.0', '4.0.0', 'fully'],
  ['component.mouseenter-leave-move', '3.13.0', '4.0.0', 'partly', MOUSE],
  ['computed-property.override', '3.9.0', '4.0.0', 'partly'],
  ['computed-property.property', '3.9.0', '4.0.0', 'partly'],
  ['computed-property.volatile', '3.9.0', '4.0.0', 'partly'],
  ['deprecate-router-events', '3.11.0', '4.0.0', 'partly'],
  ['deprecate-string-based-component-manager', '3.8.0', '4.0.0', 'partly', guide('component-manager-string-lookup')],
  ['deprecated-run-loop-and-computed-dot-access', '3.27.0', '4.0.0', 'partly'],
  ['editions.classic', '3.26.0', '4.0.0', 'partly', AT_BUILD],
  ['ember-cli-shims.deprecated-shims', '2.16.0', '4.0.0', 'partly', { ...AT_BUILD, ...NO_GUIDE }],
  ['ember-component.is-visible', '3.15.0', '4.0.0', 'partly'],
  ['ember-component.send-action', '3.4.0', '4.0.0', 'partly'],
  ['ember-console.deprecate-logger', '3.2.0', '4.0.0', 'partly'],
  ['ember-env.old-extend-prototypes', '3.3.0', '4.0.0', 'partly'],
  ['ember-glimmer.link-to.positional-arguments', '3.26.0', '4.0.0', 'fully'],
  ['ember-glimmer.with-syntax', '3.26.0', '4.0.0', 'fully'],
  ['ember-global', '3.27.0', '4.0.0', 'partly'],
  ['ember-metal.computed-deep-each', '3.13.0', '3.17.0', 'partly', NO_GUIDE],
  ['ember-metal.get-with-default', '3.21.0', '4.0.0', 'partly'],
  ['ember-polyfills.deprecate-merge', '3.6.0', '4.0.0', 'partly'],
  ['ember-runtime.deprecate-copy-copyable', '3.3.0', '4.0.0', 'partly'],
  ['ember-source.deprecation-without-for', '3.24.0', '4.0.0', 'partly'],
  ['ember-source.deprecation-without-since', '3.24.0', '4.0.0', 'partly'],
  ['ember-string.htmlsafe-ishtmlsafe', '3.25.0', '4.0.0', 'partly'],
  ['ember-string.loc', '3.24.0', '4.0.0', 'partly'],
  ['ember-string.prototype-extensions', '3.24.0', '4.0.0', 'partly'],
  ['ember-utils.try-invoke', '3.24.0', '4.0.0', 'partly'],
  ['ember-views.curly-components.jquery-element', '3.9.0', '4.0.0', 'partly', guide('jquery-apis')],
  ['ember-views.event-dispatcher.jquery-event', '3.9.0', '4.0.0', 'partly', guide('jquery-event')],
  ['ember.built-in-components.import', '3.27.0', '4.0.0', 'partly'],
  ['ember.built-in-components.legacy-arguments', '3.27.0', '4.0.0', 'partly'],
  ['ember.built-in-components.legacy-attribute-arguments', '3.27.0', '4.0.0', 'partly'],
  ['ember.built-in-components.reopen', '3.27.0', '4.0.0', 'partly'],
  ['ember.component.reopen', '3.27.0', '4.0.0', 'partly'],
  ['ember.globals-resolver', '3.16.0', '4.0.0', 'partly', { raised: ['ember.globals-resolver', 'globals-resolver'] }],
  ['ember.link-to.disabled-when', '3.27.0', '4.0.0', 'partly'],
  ['ember.link-to.tag-name', '3.27.0', '4.0.0', 'partly', guide('ember-built-in-components-legacy-arguments')],
  ['ember.partial', '3.15.0', '4.0.0', 'fully', { raised: ['ember-views.partial'] }],
  ['function-prototype-extensions.observes', '3.11.0', '4.0.0', 'partly'],
  ['function-prototype-extensions.on', '3.11.0', '4.0.0', 'partly'],
  ['function-prototype-extensions.property', '3.11.0', '4.0.0', 'partly'],
  // Ember never warned of this, and 3.28 no longer compiles it.
  ['glimmer.condition-options', '3.28.0', '4.0.0', 'partly', { raised: [], url: undefined }],
  // Ember announces 3.25, but 3.28 still has it.
  ['glimmer.private-in-element', '3.20.0', '4.0.0', 'fully', { url: IN_ELEMENT_RFC }],
  ['has-block-and-has-block-params', '3.25.0', '4.0.0', 'fully'],
  ['implicit-injections', '3.26.0', '4.0.0', 'partly'],
  ['manager-capabilities.components-3-4', '3.26.0', '4.0.0', 'partly'],
  ['manager-capabilities.modifiers-3-13', '3.26.0', '4.0.0', 'partly'],
  ['meta-destruction-apis', '3.21.0', '3.25.0', 'partly'],
  ['object.alias-method', '3.9.0', '4.0.0', 'partly'],
  ['old-deprecate-method-paths', '3.0.0', '4.0.0', 'partly'],
  ['optional-feature.application-template-wrapper', '3.26.0', '4.0.0', 'partly', AT_BUILD],
  ['optional-feature.jquery-integration', '3.26.0', '4.0.0', 'partly', AT_BUILD],
  ['optional-feature.template-only-glimmer-components', '3.26.0', '4.0.0', 'partly', AT_BUILD],
  ['owner.legacy-owner-injection', '3.22.0', '3.25.0', 'partly', NO_GUIDE],
  ['route-disconnect-outlet', '3.27.0', '4.0.0', 'partly'],
  ['route-render-template', '3.27.0', '4.0.0', 'partly'],
  ['template-compiler.registerPlugin', '3.27.0', '4.0.0', 'partly'],
  ['this-property-fallback', '3.26.0', '4.0.0', 'fully'],
  // Gone in 5.
  ['deprecate-auto-location', '4.1.0', '5.0.0', 'partly'],
  ['deprecate-ember-error', '4.10.0', '5.0.0', 'partly'],
  ['ember-polyfills.deprecate-assign', '4.0.0', '5.0.0', 'partly'],
  ['ember-string.add-package', '4.10.0', '5.0.0', 'partly'],
  ['ember-string.from-ember-module', '4.10.0', '5.0.0', 'partly'],
  ['ember-strings', '4.10.0', '5.0.0', 'partly', NO_GUIDE],
  ['remove-owner-inject', '4.0.0', '5.0.0', 'partly', guide('v4-implicit-injections')],
  ['routing.transition-methods', '3.26.0', '5.0.0', 'partly'],
  ['setting-on-hash', '3.28.0', '4.4.0', 'partly'],
  // Gone in 6.
  ['component-template-resolving', '5.10.0', '6.0.0', 'partly'],
  ['deprecate-array-prototype-extensions', '5.10.0', '6.0.0', 'partly'],
  ['deprecate-implicit-route-model', '5.3.0', '6.0.0', 'partly'],
  ['outlet-state-template-factory', '5.6.0', '5.9.0', 'partly', NO_GUIDE],
  ['template-action', '5.9.0', '6.0.0', 'partly'],
  // Gone in 7.
  // Ember gives no warning: it works on 7.1, and fails from 7.2.
  ['application.resolver-in-extend', '7.0.0', '7.0.0', 'partly', { raised: [], url: undefined }],
  [IMPORT_FROM_EMBER, '6.5.0', '7.0.0', 'partly', { raised: [EACH_IMPORT], url: `${SITE}/v6.x` }],
  ['importing-inject-from-ember-service', '6.3.0', '7.0.0', 'partly'],
  ['using-amd-bundles', '6.10.0', '7.0.0', 'partly'],
  // Gone in 8.
  ['deprecate-array-proxy', '7.4.0', '8.0.0', 'partly', NO_GUIDE],
  ['deprecate-comparable-mixin', '7.2.0', '7.5.0', 'partly', NO_GUIDE],
  ['deprecate-evented', '7.3.0', '8.0.0', 'partly', NO_GUIDE],
  ['deprecate-mixins', '7.4.0', '8.0.0', 'partly', NO_GUIDE],
  ['deprecate-object-proxy', '7.4.0', '8.0.0', 'partly', NO_GUIDE],
  ['deprecate-promise-proxy-mixin', '7.4.0', '8.0.0', 'partly', NO_GUIDE],
  ['deprecate-target-action-support', '7.3.0', '8.0.0', 'partly', NO_GUIDE],
];

/** Ember still raises these after the release that it named. */
const RAISED_UNTIL: Record<string, string> = {
  'actions.custom-invoke-invokable': '4.0',
  'attrs-arg-access': '8.0',
  'ember-metal.computed-deep-each': '4.0',
  'ember-string.htmlsafe-ishtmlsafe': '5.0',
  'meta-destruction-apis': '4.0',
  'outlet-state-template-factory': '6.0',
  'owner.legacy-owner-injection': '4.0',
  'setting-on-hash': '8.0',
};

/** What only a running app or its build can show. */
export const NOT_IN_SOURCE = [
  'actions.custom-invoke-invokable',
  'autotracking.mutation-after-consumption',
  'outlet-state-template-factory',
  'owner.legacy-owner-injection',
  'setting-on-hash',
];

export const DEPRECATIONS: readonly Deprecation[] = ROWS.map(
  ([id, since, until, detected, differences]) => ({
    id,
    raised: [id],
    since,
    until,
    url: `${GUIDES}/${id.replaceAll('.', '-')}`,
    isFullyDetected: detected === 'fully',
    ...differences,
  }),
);

const BY_ID = new Map(DEPRECATIONS.map((row) => [row.id, row]));

/** Most deprecations of 1.x had no id, so theirs is this prefix and the name of their guide. */
export const EMBER_1 = 'ember-1.';

/** Takes a report id. Undefined for an optional rewrite, and for a library's own deprecations. */
export function describeDeprecation(id: string): Deprecation | undefined {
  const anyImport = EACH_IMPORT.test(id) && BY_ID.get(IMPORT_FROM_EMBER);
  if (anyImport) return { ...anyImport, id, raised: [id] };
  if (!id.startsWith(EMBER_1)) return BY_ID.get(id) ?? deprecationsRaising(id)[0];
  const url = `${GUIDES}/${id.slice(EMBER_1.length)}`;
  return { id, raised: [], until: '2.0.0', url, isFullyDetected: false };
}

/** The rows for which Ember raises `raisedId`. One id may serve several. */
export function deprecationsRaising(raisedId: string): Deprecation[] {
  return DEPRECATIONS.filter(({ raised }) =>
    raised.some((each) => (typeof each === 'string' ? each === raisedId : each.test(raisedId))),
  );
}

/** One id for all the members of the `ember` module, and any other id as it is. */
export const commonId = (id: string): string => (EACH_IMPORT.test(id) ? IMPORT_FROM_EMBER : id);

/** Whether that release of Ember warns of the deprecation. */
export function isRaisedBy({ id, since = '1.0', until }: Deprecation, version: Version): boolean {
  return version.atLeast(since) && !version.atLeast(RAISED_UNTIL[id] ?? until);
}

/** The first major whose every release lacks it. Undefined for an optional rewrite. */
export function majorWithout(id: string): number | undefined {
  const [major, minor] = describeDeprecation(id)?.until.split('.').map(Number) ?? [];
  return major === undefined ? undefined : major + (minor ? 1 : 0);
}
