// A `bind-attr` whose bare class binding may hold anything → a small helper that decides as Ember did.
// It is apart from `bind-attr` because it creates a file, which a one-file runner cannot.
import { EMBER_1 } from '../../src/ember/deprecations.js';
import type { EmberPackage } from '../../src/ember/project/package.js';
import { registryOf } from '../../src/ember/project/registry.js';
import { templateTransform } from '../../src/ember/template-transform.js';
import { BIND_ATTR, bindAttrCalls, judgeBindAttr } from './bind-attr.js';

const HELPER = 'bound-class';
const SOURCE = `import Ember from 'ember';

// True gives the name as the class, and any other truthy value gives itself.
export default Ember.Helper.helper(function (params) {
  var value = params[0];
  var name = params[1];
  return value === true ? name : value || '';
});
`;

const helperPath = ({ root }: EmberPackage): string => `${root}/app/helpers/${HELPER}.js`;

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
    const path = helperPath(context.home);
    const isThere = context.project.files.read(path) === SOURCE;
    const fileEdits = isThere ? [] : [{ kind: 'create' as const, path, text: SOURCE }];
    return bindAttrCalls(context)
      .filter((call) => judgeBindAttr(call, context).reason === 'bare-binding')
      .map((call) => judgeBindAttr(call, context, HELPER))
      .flatMap((usage) =>
        usage.status === 'fixed' ? { ...usage, reason: undefined, fileEdits } : [],
      );
  },
});

/** An ember-cli app that has `Ember.Helper`, and nothing else by the helper's name. */
function canHoldHelper(home: EmberPackage): boolean {
  if (home.isAddon || !home.dependencyNames().includes('ember-cli')) return false;
  const registry = registryOf(home);
  const isFree = !registry.isHelper(HELPER) && !registry.isComponent(HELPER);
  return (
    home.targetVersion.atLeast('1.13') &&
    (isFree || home.project.files.read(helperPath(home)) === SOURCE)
  );
}
