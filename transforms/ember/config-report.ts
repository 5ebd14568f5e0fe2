// Lists the settings of an ember-cli build that Ember 4 to 7 no longer accept. Changes nothing.
import type * as t from '@babel/types';
import { manual, type Usage } from '../../src/core/usage.js';
import { methodCalls, type RemovalRow } from '../../src/ember/removals/finders.js';
import { describeRows, listRows } from '../../src/ember/report-rows.js';
import { scriptTransform, type ScriptContext } from '../../src/ember/script-transform.js';
import { dig, jsonOffset } from '../../src/syntax/json.js';
import { keyName, stringValue } from '../../src/syntax/script/nodes.js';
import { findNodes } from '../../src/syntax/script/query.js';
import { spanOf } from '../../src/syntax/script/script.js';

const FEATURE = 'optional-feature.';

/** Each place in `config/environment.js` that gives this flag of `EmberENV` the old value. */
const flag =
  (name: string, old: boolean): RemovalRow['find'] =>
  ({ script }) => {
    const isOld = (key: t.Node, value: t.Node): boolean =>
      keyName(key) === name && value.type === 'BooleanLiteral' && value.value === old;
    if (!script.path.endsWith('/environment.js')) return [];
    return [
      ...findNodes(script, 'ObjectProperty').filter((node) => isOld(node, node.value)),
      ...findNodes(script, 'AssignmentExpression').filter(({ left, right }) => isOld(left, right)),
    ];
  };

const ROWS: Record<string, RemovalRow> = {
  'application-wrapper': {
    deprecation: `${FEATURE}application-template-wrapper`,
    advice:
      'Set application-template-wrapper to false, and fix the styles that rely on the div.ember-view around the app.',
    trigger: /_APPLICATION_TEMPLATE_WRAPPER/,
    find: flag('_APPLICATION_TEMPLATE_WRAPPER', true),
  },
  'jquery-integration': {
    deprecation: `${FEATURE}jquery-integration`,
    advice:
      'Set jquery-integration to false once no this.$() is left. Event handlers then get native events.',
    trigger: /_JQUERY_INTEGRATION/,
    find: flag('_JQUERY_INTEGRATION', true),
  },
  'implicit-classes': {
    deprecation: `${FEATURE}template-only-glimmer-components`,
    advice: 'Run "undeprecate template-only-components", which turns the feature on safely.',
    trigger: /_TEMPLATE_ONLY_GLIMMER_COMPONENTS/,
    find: flag('_TEMPLATE_ONLY_GLIMMER_COMPONENTS', false),
  },
  'internet-explorer': {
    deprecation: '3-0-browser-support-policy',
    what: 'Internet Explorer as a target',
    advice: 'Take it out of the targets. Ember 4 does not run in it.',
    trigger: /['"`](ie|IE) /,
    find: ({ script }) =>
      script.path.endsWith('/config/targets.js')
        ? findNodes(script, 'StringLiteral').filter(({ value }) => /^ie /i.test(value))
        : [],
  },
  'register-plugin': {
    deprecation: 'template-compiler.registerPlugin',
    what: "The template compiler's `registerPlugin`",
    advice: "Add the plugin in an addon's setupPreprocessorRegistry, as an htmlbars-ast-plugin.",
    trigger: /registerPlugin/,
    find: methodCalls(/^(un)?registerPlugin$/, (call) => stringValue(call.arguments[0]) === 'ast'),
  },
};

/** A reason, a feature, its wanted value, and the Ember from which that is the default. */
const FEATURES = [
  ['application-wrapper', 'application-template-wrapper', false, '4.0'],
  ['jquery-integration', 'jquery-integration', false, '4.0'],
  ['implicit-classes', 'template-only-glimmer-components', true, '4.0'],
  ['amd-bundles', 'use-ember-modules', true, '7.0'],
] as const;

/** What JSON files say, or leave unsaid, of the build that `ember-cli-build.js` starts. */
function settings({ home, project }: ScriptContext): Usage[] {
  const { features, featuresPath } = home.config();
  const manifest = `${home.root}/package.json`;
  const listed = (path: string, keys: string[], reason: string, message: string): Usage => {
    const text = project.files.read(path);
    const usage = manual(text === undefined ? 0 : jsonOffset(text, keys), reason, message);
    return text === undefined ? usage : { ...usage, path };
  };
  const isEmbroider = home
    .dependencyNames()
    .some((name) => /^@embroider\/(vite|webpack)$/.test(name));
  const ofFeatures = FEATURES.filter(
    ([reason, name, wanted, defaultSince]) =>
      features[name] !== wanted &&
      (name in features || !home.sourceVersion.atLeast(defaultSince)) &&
      !(reason === 'amd-bundles' && isEmbroider),
  ).map(([reason, name, wanted]) => ({
    ...listed(
      featuresPath,
      [name],
      reason,
      `The optional feature \`${name}\` is not \`${wanted}\`.`,
    ),
    deprecation: reason === 'amd-bundles' ? 'using-amd-bundles' : FEATURE + name,
  }));
  const edition = dig(home.manifest, 'ember', 'edition');
  const isOctane =
    home.sourceVersion.atLeast('4.0') ||
    (typeof edition === 'string' && edition.toLowerCase() === 'octane') ||
    /setEdition\(\s*['"]octane/i.test(project.files.read(`${home.root}/.ember-cli.js`) ?? '');
  const classic = listed(
    manifest,
    ['ember', 'edition'],
    'classic-edition',
    'The edition is not Octane.',
  );
  return [...ofFeatures, ...(isOctane ? [] : [{ ...classic, deprecation: 'editions.classic' }])];
}

const { deprecations, reasons, trigger } = describeRows(ROWS);
const isBuildFile = ({ home, file }: Pick<ScriptContext, 'home' | 'file'>): boolean =>
  file.path === `${home.root}/ember-cli-build.js`;

export default scriptTransform<string>({
  name: 'config-report',
  summary: 'lists optional features, flags and targets that Ember 4 to 7 refuse',
  isDefault: true,
  // Its findings lie in JSON files too.
  kind: 'spanning',
  deprecations: [...deprecations, 'editions.classic', 'using-amd-bundles'],
  reasons: {
    ...reasons,
    'classic-edition':
      'Once the optional features are set, add "ember": { "edition": "octane" } to package.json.',
    'amd-bundles':
      'From Ember 6.10, set use-ember-modules to true. That needs recent releases of the build addons, which the guide names.',
  },
  trigger: /(?:)/,
  suits: (context) =>
    (isBuildFile(context) || trigger.test(context.file.text)) && context.home.usesEmber(),
  findInScript: (context) => [
    ...listRows(ROWS, context.script.text, (find) => find(context).map(spanOf)),
    ...(isBuildFile(context) ? settings(context) : []),
  ],
});
