// Moves `setEdition('octane')` from `.ember-cli.js` into `package.json`, and lists the optional
// features that contradict Octane.
import type * as t from '@babel/types';
import { fixed, manual, type FileEdit, type Usage } from '../../src/core/usage.js';
import { packageTransform, type PackageContext } from '../../src/ember/package-transform.js';
import { dig, jsonOffset, setJsonValue } from '../../src/syntax/json.js';
import { stringValue } from '../../src/syntax/script/nodes.js';
import { originOf } from '../../src/syntax/script/origins.js';
import { bindingAt, findNodes, pathOf } from '../../src/syntax/script/query.js';
import { removeStatements } from '../../src/syntax/script/removal.js';
import { spanOf, type Script } from '../../src/syntax/script/script.js';

const reasons = {
  'dynamic-edition':
    'The edition is computed or set under a condition. Decide on one, and write it as ember.edition in package.json.',
  'conflicting-edition':
    'package.json takes precedence over setEdition. Remove the call, or correct package.json.',
  'contradicts-octane':
    'Ember refuses to build an Octane app with this setting. Change it with "ember feature", or for template-only-glimmer-components run template-only-components.',
};
type Found = Usage<keyof typeof reasons>;

/** What ember-source demands of an Octane app. */
const OCTANE_FEATURES: Record<string, boolean[]> = {
  'application-template-wrapper': [false],
  'jquery-integration': [false, true],
  'template-only-glimmer-components': [true],
};

export default packageTransform({
  name: 'edition',
  summary: 'setEdition(…) → ember.edition in package.json',
  deprecations: [],
  reasons,
  findInPackage(context) {
    const { home, project } = context;
    const script = project.files.requiredScript(`${home.root}/.ember-cli.js`);
    const calls = script
      ? findNodes(script, 'CallExpression').filter((call) => isSetEdition(script, call))
      : [];
    const inManifest = dig(home.manifest, 'ember', 'edition');
    const declared = typeof inManifest === 'string' ? inManifest.toLowerCase() : undefined;
    const moves = script
      ? calls.map((call) => ({
          ...move(script, call, calls.length, declared, context),
          path: script.path,
        }))
      : [];
    const called = moves[0]?.status === 'fixed' ? stringValue(calls[0]?.arguments[0]) : undefined;
    const edition = declared ?? called?.toLowerCase();
    return [...moves, ...(edition === 'octane' ? contradictions(context) : [])];
  },
});

function isSetEdition(script: Script, { callee }: t.CallExpression): boolean {
  const origin = originOf(script, callee);
  return (
    origin?.module === '@ember/edition-utils' &&
    /^(setEdition|default)$/.test(origin.path.join('.'))
  );
}

function move(
  script: Script,
  call: t.CallExpression,
  count: number,
  declared: string | undefined,
  { manifest }: PackageContext,
): Found {
  const at = spanOf(call).start;
  const edition = stringValue(call.arguments[0])?.toLowerCase();
  const statement = pathOf(script, call).parentPath;
  if (
    edition === undefined ||
    count > 1 ||
    !statement?.isExpressionStatement() ||
    !statement.parentPath.isProgram()
  ) {
    return manual(at, 'dynamic-edition', 'This `setEdition` cannot be moved as it is.');
  }
  if (declared !== undefined && declared !== edition) {
    return manual(
      at,
      'conflicting-edition',
      `package.json says \`${declared}\`, and this call \`${edition}\`.`,
    );
  }
  const fileEdits: FileEdit[] = [
    {
      kind: 'edit',
      path: manifest.path,
      edits: declared ? [] : setJsonValue(manifest.text, ['ember', 'edition'], edition),
    },
    {
      kind: 'edit',
      path: script.path,
      edits: removeStatements(script, [...unusedImport(script, call), statement.node]),
    },
  ];
  return { ...fixed(at, `The edition \`${edition}\` moves to package.json.`, []), fileEdits };
}

/** The statement that loads `setEdition`, if this call is all that it serves. */
function unusedImport(script: Script, { callee }: t.CallExpression): t.Node[] {
  const root = callee.type === 'MemberExpression' ? callee.object : callee;
  const binding = root.type === 'Identifier' ? bindingAt(script, root, root.name) : undefined;
  const statement = binding?.references === 1 ? binding.path.getStatementParent() : undefined;
  return statement && Object.keys(statement.getBindingIdentifiers()).length === 1
    ? [statement.node]
    : [];
}

function contradictions({ home, project, manifest }: PackageContext): Found[] {
  const { features, featuresPath } = home.config();
  const text = project.files.read(featuresPath);
  // From Ember 4 these features no longer exist.
  if (home.sourceVersion.atLeast('4.0')) return [];
  return Object.entries(OCTANE_FEATURES)
    .filter(([name, allowed]) => !allowed.some((value) => features[name] === value))
    .map(([name, allowed]) => ({
      ...manual(
        text === undefined ? jsonOffset(manifest.text, ['ember']) : jsonOffset(text, [name]),
        'contradicts-octane',
        `Octane needs \`${name}\` set to ${allowed.join(' or ')}.`,
      ),
      path: text === undefined ? undefined : featuresPath,
    }));
}
