// Replaces the functions that Ember 4 and 5 remove, and declares the packages that take over.
import { isAppScript } from '../../src/ember/project/app-script.js';
import { REMOVED } from '../../src/ember/removed/functions.js';
import { JQUERY_ELEMENT, jQueryUsages } from '../../src/ember/removed/jquery-element.js';
import { whereModulesExist } from '../../src/ember/removed/needs-modules.js';
import {
  ADD_STRING_PACKAGE,
  jQueryPackageEdits,
  stringPackageUsages,
} from '../../src/ember/removed/packages.js';
import { removedFunctionUsages } from '../../src/ember/removed/usages.js';
import { scriptTransform } from '../../src/ember/script-transform.js';
import { EMBER_TOO_OLD } from '../../src/ember/version-gate.js';

export default scriptTransform({
  name: 'removed-functions',
  summary:
    'getWithDefault, assign, merge, tryInvoke, aliasMethod, EmberError and this.$() → plain code',
  deprecations: [
    ...Object.values(REMOVED).map(({ deprecation }) => deprecation),
    JQUERY_ELEMENT,
    ADD_STRING_PACKAGE,
  ],
  isDefault: true,
  kind: 'spanning',
  reasons: {
    inexact: 'No replacement is sure to do the same here. Write what the code needs by hand.',
    exported:
      'Export a function of your own under that name, or change the modules that import it.',
    'unknown-receiver':
      "If this is Ember's method, use get() and a test for undefined, or jQuery on the element.",
    'legacy-test':
      'Move the test to setupRenderingTest, for example with ember-qunit-codemod, and run this again.',
    'package-lacks-export':
      'Import htmlSafe and isHTMLSafe from @ember/template and replace loc. Then run this again.',
    ...EMBER_TOO_OLD,
  },
  trigger:
    /getWithDefault|tryInvoke|aliasMethod|@ember\/(polyfills|error|string)|\.\$(?![\w$])|^(?=[^]*?\bEm(ber)?\b)[^]*?\b(assign|merge|Error)\b/,
  suits: ({ home, file }) => isAppScript(home, file.path),
  findInScript(given) {
    const { home, project, file } = given;
    // A class finds its heirs by the nodes of the project's own parse.
    const context = { ...given, script: project.files.script(file.path) ?? given.script };
    const jQuery = whereModulesExist(home, jQueryUsages(context)).map((usage) =>
      usage.status === 'fixed'
        ? { ...usage, fileEdits: [...(usage.fileEdits ?? []), ...jQueryPackageEdits(context)] }
        : usage,
    );
    return [
      ...whereModulesExist(home, removedFunctionUsages(context)),
      ...jQuery,
      ...stringPackageUsages(context),
    ];
  },
});
