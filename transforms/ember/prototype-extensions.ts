// Turns the methods that Ember 3 puts on functions and strings into imported functions.
import {
  FUNCTION_DEPRECATIONS,
  functionExtensionUsages,
} from '../../src/ember/extensions/functions.js';
import {
  STRING_DEPRECATION,
  STRING_METHODS,
  stringExtensionUsages,
} from '../../src/ember/extensions/strings.js';
import { isAppScript } from '../../src/ember/project/app-script.js';
import { whereModulesExist } from '../../src/ember/removed/needs-modules.js';
import { scriptTransform } from '../../src/ember/script-transform.js';
import { EMBER_TOO_OLD } from '../../src/ember/version-gate.js';

const METHODS = ['property', 'observes', 'on', ...STRING_METHODS].join('|');

export default scriptTransform({
  name: 'prototype-extensions',
  summary: 'function () {}.property() → computed(), text.dasherize() → dasherize(text)',
  deprecations: [STRING_DEPRECATION, ...FUNCTION_DEPRECATIONS, 'ember-string.loc'],
  isDefault: true,
  kind: 'spanning',
  reasons: {
    'unknown-receiver':
      "If this is Ember's extension of a string or a function, import the function and call that.",
    'not-embers': "There is nothing to do, since the method that runs here is not Ember's.",
    'no-replacement': 'Use a translation addon such as ember-intl.',
    ...EMBER_TOO_OLD,
  },
  trigger: new RegExp(`\\.\\s*(${METHODS})\\b|\\[['"](${METHODS})['"]\\]`),
  suits: ({ home, file }) => isAppScript(home, file.path),
  findInScript: (context) =>
    whereModulesExist(context.home, [
      ...functionExtensionUsages(context),
      ...stringExtensionUsages(context),
    ]),
});
