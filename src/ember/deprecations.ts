// What is known of each deprecation id: when it goes, and where its guide is.

export interface Deprecation {
  /** The release or date that removes it. */
  until: string;
  url?: string;
  /** Ember raises it under this id, so a deprecation workflow can match it. */
  isEmberId?: boolean;
  /** Every usage shows in source, so finding none proves that there is none. */
  isFullyDetected?: boolean;
}

const GUIDES = 'https://deprecations.emberjs.com';

const FULLY_DETECTED = [
  'argument-less-helper-paren-less-invocation',
  'attrs-arg-access',
  'class-binding-and-class-name-bindings-in-templates',
  'ember-glimmer.link-to.positional-arguments',
  'ember-glimmer.with-syntax',
  'ember.partial',
  'has-block-and-has-block-params',
  'this-property-fallback',
];

/** Scripts or contextual components can raise these too. */
const PARTLY_DETECTED = [
  'action.mouseenter-leave-move',
  'application-controller.router-properties',
  'component.mouseenter-leave-move',
  'ember-component.is-visible',
  'ember-component.send-action',
  'ember-string.loc',
  'ember.built-in-components.legacy-arguments',
  'ember.built-in-components.legacy-attribute-arguments',
  'ember.link-to.disabled-when',
  'route-render-template',
];

const OTHERS: Record<string, Deprecation> = {
  'glimmer.private-in-element': {
    until: '4.0.0',
    url: 'https://rfcs.emberjs.com/id/0287-promote-in-element-to-public-api',
    isEmberId: true,
    isFullyDetected: true,
  },
};

/** Most deprecations of 1.x had no id, so theirs is this prefix and the name of their guide. */
export const EMBER_1 = 'ember-1.';

/** Undefined for an optional rewrite, and for a library's own deprecations. */
export function describeDeprecation(id: string): Deprecation | undefined {
  if (id.startsWith(EMBER_1))
    return { until: '2.0.0', url: `${GUIDES}/id/${id.slice(EMBER_1.length)}` };
  const isFullyDetected = FULLY_DETECTED.includes(id);
  if (!isFullyDetected && !PARTLY_DETECTED.includes(id))
    return Object.hasOwn(OTHERS, id) ? OTHERS[id] : undefined;
  return {
    until: '4.0.0',
    url: `${GUIDES}/id/${id.replaceAll('.', '-')}`,
    isEmberId: true,
    isFullyDetected,
  };
}
