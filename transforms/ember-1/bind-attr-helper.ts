// A `bind-attr` whose bare class binding may hold anything → a small helper that decides as Ember did.
// It is apart from `bind-attr` because it creates a file, which a one-file runner cannot.
import { appHelper } from '../../src/ember/app-helpers.js';
import { EMBER_1 } from '../../src/ember/deprecations.js';
import type { EmberPackage } from '../../src/ember/project/package.js';
import { templateTransform } from '../../src/ember/template-transform.js';
import { BIND_ATTR, bindAttrCalls, judgeBindAttr } from './bind-attr.js';

export default templateTransform({
  name: 'bind-attr-helper',
  summary: '{{bind-attr class="job.state"}} → a helper that suits any value',
  deprecations: [`${EMBER_1}bind-attr`],
  isDefault: true,
  kind: 'spanning',
  reasons: {},
  trigger: BIND_ATTR,
  suits: (path, home) => path.startsWith(`${home.root}/app/`) && canHoldHelper(home),
  findInTemplate(context) {
    const helper = appHelper(context, 'bound-class');
    if (!helper) return [];
    const { name, fileEdits } = helper;
    return bindAttrCalls(context)
      .filter((call) => judgeBindAttr(call, context).reason === 'bare-binding')
      .map((call) => judgeBindAttr(call, context, name))
      .flatMap((usage) =>
        usage.status === 'fixed' ? { ...usage, reason: undefined, fileEdits } : [],
      );
  },
});

/** An ember-cli app that has `Ember.Helper`. */
function canHoldHelper(home: EmberPackage): boolean {
  return (
    !home.isAddon &&
    home.dependencyNames().includes('ember-cli') &&
    home.targetVersion.atLeast('1.13')
  );
}
