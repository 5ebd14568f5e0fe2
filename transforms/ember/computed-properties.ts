// Computed properties that are overridden, `.volatile()` and `.property()`.
import type { Edit } from '../../src/core/edits.js';
import { fixed, manual, type Usage } from '../../src/core/usage.js';
import { describePlace } from '../../src/ember/access/accesses.js';
import * as definitions from '../../src/ember/computed/definitions.js';
import { moveKeys, toNativeGetter } from '../../src/ember/computed/modifiers.js';
import { propertiesIn, type Property } from '../../src/ember/computed/property.js';
import { allowOverride } from '../../src/ember/computed/setter.js';
import { isAppScript } from '../../src/ember/project/app-script.js';
import type { EmberPackage } from '../../src/ember/project/package.js';
import { scriptTransform } from '../../src/ember/script-transform.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import * as nodes from '../../src/syntax/script/nodes.js';
import { findNodes } from '../../src/syntax/script/query.js';
import { spanOf, type Script } from '../../src/syntax/script/script.js';

const OVERRIDE = 'computed-property.override';
const VOLATILE = 'computed-property.volatile';
const PROPERTY = 'computed-property.property';

const reasons = {
  'overridden-computed':
    'Give the property a setter that keeps the value, or stop setting it. For an argument, compute the default under another name.',
  'volatile-computed': 'Write a native getter, with a setter if the property is set.',
  'property-modifier':
    'Pass the keys to computed(), with a getter that does what the macro did, and drop .property().',
  ...EMBER_TOO_OLD,
};
type Found = Usage<keyof typeof reasons>;

function fixOverride(home: EmberPackage, property: Property): Found[] {
  const { definition, node, name } = property;
  if (definitions.modifierOf(definition, 'volatile')) return [];
  const getters = definitions.overridableGetters(home.project, definition, property);
  const [first] = getters ? property.overrides() : [];
  if (!getters || !first) return [];
  const at = spanOf('key' in node && node.key ? node.key : node).start;
  const subject = `\`${name}\` has no setter and is set at ${describePlace(home, first.place)}`;
  const change = allowOverride(home, property, getters);
  if (typeof change === 'string')
    return [manual(at, 'overridden-computed', `${subject}, but ${change}.`)];
  const { edits, fileEdits } = change;
  return [{ ...fixed(at, `${subject} → it keeps the value`, edits), fileEdits }];
}

function fixModifier(
  home: EmberPackage,
  script: Script,
  call: definitions.Modifier,
  properties: Property[],
): Found[] {
  const method = nodes.calleeName(call);
  if (method !== 'volatile' && method !== 'property') return [];
  const property = properties.find(({ definition }) => definition.modifiers.includes(call));
  const definition =
    property?.definition ?? definitions.definitionOf(home.project, { script, node: call });
  const isOnFunction = nodes.isFunction(definition.base);
  const isComputed =
    /^computed/.test(definition.name ?? '') ||
    (property !== undefined && nodes.isCall(definition.base)) ||
    definitions.overridableGetters(home.project, definition, { script }) !== undefined;
  const at = spanOf(call.callee.property).start;
  if (method === 'volatile') {
    if (call.arguments.length > 0) return [];
    return [{ ...fixVolatile(home, at, property), deprecation: VOLATILE }];
  }
  // `function () {}.property()` is a prototype extension.
  if (isOnFunction || !isComputed) return [];
  const isDropped = property && definitions.modifierOf(definition, 'volatile');
  const edits: Edit[] | string =
    isDropped && fixVolatile(home, at, property).status === 'fixed'
      ? []
      : moveKeys(script, call, definition, home.targetVersion.atLeast('3.9'));
  const usage =
    typeof edits === 'string'
      ? manual(at, 'property-modifier', `\`.property()\` is deprecated, but ${edits}.`)
      : fixed(at, '`.property()` → keys in the call', edits);
  return [{ ...usage, deprecation: PROPERTY, group: isDropped ? property : undefined }];
}

function fixVolatile(home: EmberPackage, at: number, property: Property | undefined): Found {
  const edits = property ? toNativeGetter(property) : 'it is not the member of a class';
  if (typeof edits === 'string')
    return manual(at, 'volatile-computed', `\`.volatile()\` is deprecated, but ${edits}.`);
  return (
    needsNewerEmber(home, 'extend({ get name() {} })', at, 'A native getter') ?? {
      ...fixed(at, '`.volatile()` → a native getter', edits),
      group: property,
    }
  );
}

export default scriptTransform({
  name: 'computed-properties',
  summary: 'overridden computed properties, .volatile() and .property()',
  deprecations: [OVERRIDE, VOLATILE, PROPERTY],
  isDefault: true,
  // It edits one file, but must see all others as the earlier transforms left them.
  kind: 'spanning',
  reasons,
  trigger: /computed|\.(volatile|property|extend|reopen)\(|Mixin\b|^\s*@/m,
  suits: ({ home, file }) => isAppScript(home, file.path),
  findInScript({ home, project, script: parsed }) {
    const script = project.files.script(parsed.path) ?? parsed;
    const properties = propertiesIn(home, script);
    return [
      ...properties.flatMap((property) => fixOverride(home, property)),
      ...findNodes(script, 'CallExpression')
        .filter(definitions.isModifier)
        .flatMap((call) => fixModifier(home, script, call, properties)),
    ];
  },
});
