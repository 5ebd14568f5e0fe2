// What is known of each deprecation: the ids that Ember raises for it, when it goes, and its guide.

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

const GUIDES = 'https://deprecations.emberjs.com/id';

/** Unless a row says otherwise, Ember raises its id, and its guide is named after it. */
type Row = [
  id: string,
  since: string,
  until: string,
  detected: 'fully' | 'partly',
  differences?: Partial<Pick<Deprecation, 'raised' | 'url'>>,
];

const MOUSE = { raised: ['ember-views.event-dispatcher.mouseenter-leave-move'] };
const IN_ELEMENT_RFC = 'https://rfcs.emberjs.com/id/0287-promote-in-element-to-public-api';

// prettier-ignore
const ROWS: Row[] = [
  ['action.mouseenter-leave-move', '3.13.0', '4.0.0', 'partly', MOUSE],
  ['application-controller.router-properties', '3.10.0', '4.0.0', 'partly'],
  ['argument-less-helper-paren-less-invocation', '3.27.0', '4.0.0', 'fully'],
  ['attrs-arg-access', '3.26.0', '4.0.0', 'fully'],
  ['built-in-components.overruled-attributes', '3.27.0', '3.27.0', 'partly', { raised: [], url: undefined }],
  ['class-binding-and-class-name-bindings-in-templates', '3.26.0', '4.0.0', 'fully'],
  ['component.mouseenter-leave-move', '3.13.0', '4.0.0', 'partly', MOUSE],
  ['ember-component.is-visible', '3.15.0', '4.0.0', 'partly'],
  ['ember-component.send-action', '3.4.0', '4.0.0', 'partly'],
  ['ember-glimmer.link-to.positional-arguments', '3.26.0', '4.0.0', 'fully'],
  ['ember-glimmer.with-syntax', '3.26.0', '4.0.0', 'fully'],
  ['ember-string.loc', '3.24.0', '4.0.0', 'partly'],
  ['ember.built-in-components.legacy-arguments', '3.27.0', '4.0.0', 'partly'],
  ['ember.built-in-components.legacy-attribute-arguments', '3.27.0', '4.0.0', 'partly'],
  ['ember.link-to.disabled-when', '3.27.0', '4.0.0', 'partly'],
  ['ember.partial', '3.15.0', '4.0.0', 'fully', { raised: ['ember-views.partial'] }],
  // Ember announces 3.25, but 3.28 still has it.
  ['glimmer.private-in-element', '3.20.0', '4.0.0', 'fully', { url: IN_ELEMENT_RFC }],
  ['has-block-and-has-block-params', '3.25.0', '4.0.0', 'fully'],
  ['route-render-template', '3.27.0', '4.0.0', 'partly'],
  ['this-property-fallback', '3.26.0', '4.0.0', 'fully'],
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
  if (!id.startsWith(EMBER_1)) return BY_ID.get(id);
  const url = `${GUIDES}/${id.slice(EMBER_1.length)}`;
  return { id, raised: [], until: '2.0.0', url, isFullyDetected: false };
}

/** The rows for which Ember raises `raisedId`. One id may serve several. */
export function deprecationsRaising(raisedId: string): Deprecation[] {
  return DEPRECATIONS.filter(({ raised }) =>
    raised.some((each) => (typeof each === 'string' ? each === raisedId : each.test(raisedId))),
  );
}
