// Frees an app from the members that Ember put on every array until version 6.
import type { Usage } from '../../src/core/usage.js';
import { BRACKETS, bracketUsages } from '../../src/ember/arrays/brackets.js';
import { METHODS, OBSERVABLE } from '../../src/ember/arrays/members.js';
import { methodUsages } from '../../src/ember/arrays/methods.js';
import { namedMethodUsages } from '../../src/ember/arrays/named-methods.js';
import { NEW_A, newAUsages } from '../../src/ember/arrays/new-a.js';
import { pathUsages } from '../../src/ember/arrays/paths.js';
import { mayRelyOnExtensions } from '../../src/ember/arrays/project.js';
import { ARRAY_METHODS } from '../../src/ember/arrays/receivers.js';
import type { Reason } from '../../src/ember/arrays/site.js';
import { templateUsages } from '../../src/ember/arrays/templates.js';
import type { EmberContext } from '../../src/ember/context.js';
import { isAppScript } from '../../src/ember/project/app-script.js';
import { scriptTransform, together } from '../../src/ember/script-transform.js';
import { templateTransform } from '../../src/ember/template-transform.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';

const description = {
  name: 'array-extensions',
  summary: 'list.mapBy() → list.map(), list.pushObject() → A(list).pushObject()',
  deprecations: ['deprecate-array-prototype-extensions'],
  isDefault: true,
  kind: 'spanning' as const,
  reasons: {
    'unknown-receiver': 'If this can be a native array, wrap it in A() from @ember/array.',
    'path-in-string':
      'On a native array the path gives nothing, with no error. Read the item in a getter that depends on list.[].',
    'unusual-use': 'Read the item into a variable or a getter first, with A(list).firstObject.',
    'no-place-for-util':
      'The rewrite adds helpers named first-of and last-of. Run this on the whole app, with those names unused, or wrap the array in A() yourself.',
    ...EMBER_TOO_OLD,
  },
};

const NAMES = [...METHODS, ...OBSERVABLE].join('|');
const NAMED = /(first|last|add|remove|push|pop|shift|set|reverse)Object|(insert|remove|object)At/;

export default together(
  scriptTransform({
    ...description,
    trigger: new RegExp(
      `(?<!\\bthis)(\\.\\s*|\\[['"])(${NAMES})\\b|${NAMED.source}|${ARRAY_METHODS.source}|${BRACKETS.source}|${NEW_A.source}`,
    ),
    suits: (context) =>
      isAppScript(context.home, context.file.path) && mayRelyOnExtensions(context),
    findInScript: (context) =>
      finish(context, [
        ...methodUsages(context),
        ...namedMethodUsages(context),
        ...pathUsages(context),
        ...bracketUsages(context),
        ...newAUsages(context),
      ]),
  }),
  templateTransform({
    ...description,
    trigger: NAMED,
    findInTemplate: (context) =>
      mayRelyOnExtensions(context) ? finish(context, templateUsages(context)) : [],
  }),
);

function finish(
  { home, notice }: EmberContext,
  usages: Usage<Reason>[],
): Usage<Reason | 'ember-too-old'>[] {
  const gated = usages.map(
    (usage) =>
      (usage.status === 'fixed' &&
        needsNewerEmber(home, 'autotracking', usage.at, 'The rewrite')) ||
      usage,
  );
  if (gated.some(({ status }) => status === 'fixed'))
    notice(
      'EXTEND_PROTOTYPES was left as it is, since an addon may still need the array extensions. Before Ember 6, set it to false in config/environment.js and run your tests.',
    );
  return gated;
}
