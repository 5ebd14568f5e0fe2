// Lets a computed property be overridden as on Ember 3: once set, it is a plain value for good.
import type * as t from '@babel/types';
import type { Edit } from '../../core/edits.js';
import type { FileEdit } from '../../core/usage.js';
import { editorOf } from '../../syntax/script/editor.js';
import { code, type Code, type Hole } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt } from '../../syntax/script/query.js';
import { directAccessesOf } from '../access/accesses.js';
import type { EmberPackage } from '../project/package.js';
import { utilityFor } from '../project/utilities.js';
import { argumentNames } from '../templates/invocations.js';
import { modifierOf, readsKey } from './definitions.js';
import { spelledOut } from './macro-getters.js';
import { OVERRIDABLE_COMPUTED } from './overridable.js';
import { isInSuperChain, type Property } from './property.js';

interface Change {
  edits: Edit[];
  fileEdits?: FileEdit[];
}

export const isTypeScript = ({ script }: Property): boolean => /\.[cmg]?ts$/.test(script.path);

function setterFor(property: Property): Code {
  const { script, node } = property;
  const define = editorOf(script).imported('@ember/object', 'defineProperty', { at: node });
  const params = isTypeScript(property) ? '_key: string, value: unknown' : 'key, value';
  return code`set(${params}) {
  ${define}(this, ${editorOf(script).string(property.name)}, undefined, value);
  return value;
}`;
}

/** Undefined in TypeScript, where only Ember's own `computed` has the types. */
function utilityIn(
  home: EmberPackage,
  property: Property,
): { name: Code; fileEdits: FileEdit[] } | undefined {
  if (isTypeScript(property)) return undefined;
  const { script, node } = property;
  const { source, fileEdits } = utilityFor(home, script.path, OVERRIDABLE_COMPUTED);
  const options = { as: 'overridableComputed', at: node };
  return { name: editorOf(script).imported(source, 'default', options), fileEdits };
}

/** The change, or why there is none. `getters` are the functions behind the property. */
export function allowOverride(
  home: EmberPackage,
  property: Property,
  getters: t.Node[],
): Change | string {
  const { definition, overrides } = property;
  const hasKeys =
    definition.name !== 'computed' ||
    definition.keys.length > 0 ||
    modifierOf(definition, 'property') !== undefined;
  // Given a setter, an argument is written back to the caller whenever a dependent key changes.
  const mayWriteBack = hasKeys && overrides().some(({ by }) => by === 'argument');
  const direct = mayWriteBack
    ? undefined
    : (swapMacro(home, property) ?? spellOutMacro(home, property) ?? addSetter(property));
  return direct ?? whyNameMatters(property, getters) ?? delegate(home, property, mayWriteBack);
}

function swapMacro(home: EmberPackage, property: Property): Change | undefined {
  const { base, config } = property.definition;
  if (!nodes.isCall(base) || !nodes.isFunction(config)) return undefined;
  const utility = utilityIn(home, property);
  if (!utility) return undefined;
  const edit = editorOf(property.script).replace(base.callee, utility.name);
  return { edits: [edit], fileEdits: utility.fileEdits };
}

const overridable = (name: Code, keys: Hole, value: Hole): Code =>
  code`${name}(${keys}, function () {\n  return ${value};\n})`;

function spellOutMacro(home: EmberPackage, property: Property): Change | undefined {
  const getter = property.node.type === 'ObjectProperty' ? spelledOut(property) : undefined;
  const utility = getter && utilityIn(home, property);
  if (!utility) return undefined;
  const call = overridable(utility.name, getter.keys, getter.value);
  const edit = editorOf(property.script).replace(property.definition.base, call);
  return { edits: [edit], fileEdits: utility.fileEdits };
}

function addSetter(property: Property): Change | undefined {
  const editor = editorOf(property.script);
  const { config } = property.definition;
  if (config?.type === 'ObjectExpression')
    return { edits: [editor.addMember(config, setterFor(property))] };
  if (config?.type !== 'FunctionExpression') return undefined;
  // A method has no name by which to call itself.
  const self = config.id && bindingAt(property.script, config.body, config.id.name);
  const isRecursive = self?.identifier === config.id && self?.referenced;
  const getter = isRecursive ? code`get: ${config}` : editor.methodOf(config, 'get');
  const accessors = code`{
  ${getter},
  ${setterFor(property)}${editor.style.trailingCommas ? ',' : ''}
}`;
  return { edits: [editor.replace(config, accessors)] };
}

/** What would change if the computation moved to another name. */
function whyNameMatters(property: Property, getters: t.Node[]): string | undefined {
  const { name, node, definition, heirs } = property;
  if (getters.some(readsKey)) return 'its getter reads its own name';
  if (isInSuperChain(property)) return 'it is part of a chain of `super` calls';
  if (modifierOf(definition, 'meta')) return 'it has metadata';
  if (nodes.decoratorsOf(node).length > 1) return 'it has another decorator';
  const isReset = heirs().some(
    (heir) =>
      directAccessesOf(heir, name).some((each) => each.kind === 'notify' && each.name === name) ||
      heir.parts.some(({ script }) =>
        [...script.text.matchAll(/cacheFor\([^)]*/g)].some(([call]) => call.includes(name)),
      ),
  );
  return isReset ? 'code resets or reads its cache by name' : undefined;
}

/** Moves the computation to `defaultName`, behind a property that a write replaces. */
function delegate(home: EmberPackage, property: Property, mayWriteBack: boolean): Change {
  const { script, node, body, name, overrides } = property;
  const editor = editorOf(script);
  const fallback = freeName(home, property);
  const key = editor.string(fallback);
  // `reads` tells nobody when the write that replaces it is `undefined`.
  const suitsReads =
    mayWriteBack || overrides().every(({ by, value }) => by !== 'write' || isDefined(value));
  const value = home.targetVersion.atLeast('3.1') ? `this.${fallback}` : code`this.get(${key})`;
  const utility = suitsReads ? undefined : utilityIn(home, property);
  const settable = (): Code =>
    utility
      ? overridable(utility.name, key, value)
      : code`${editor.imported('@ember/object', 'computed', { at: node })}(${key}, {
  get() {
    return ${value};
  },
  ${setterFor(property)}${editor.style.trailingCommas ? ',' : ''}
})`;
  const macro = suitsReads
    ? code`${editor.imported('@ember/object/computed', 'reads', { at: node })}(${key})`
    : settable();
  const written = /^[\w$]+$/.test(name) ? name : editor.string(name);
  const type = isTypeScript(property) ? `!: this[${key}]` : '';
  const member =
    body.type === 'ClassBody' ? code`@${macro} ${written + type};` : code`${written}: ${macro}`;
  return {
    edits: [editor.renameMember(node, fallback), editor.addMember(body, member, { after: node })],
    fileEdits: utility?.fileEdits,
  };
}

function isDefined(value: t.Node | undefined): boolean {
  if (value?.type === 'UnaryExpression') return value.operator !== 'void';
  return /Literal$|^(Object|Array|Binary|New|\w*Function)Expression$/.test(value?.type ?? '');
}

function freeName(home: EmberPackage, { name, heirs, script }: Property): string {
  const words = name.split(/[^A-Za-z\d]+/).map((w) => w.charAt(0).toUpperCase() + w.slice(1));
  const stem = words.join('') + (name.startsWith('_') ? 'Value' : '');
  const isTaken = (wish: string): boolean =>
    new RegExp(`\\b${wish}\\b`).test(script.text) ||
    argumentNames(home).has(wish) ||
    heirs().some(
      (heir) =>
        heir.members.has(wish) || directAccessesOf(heir, wish).some((each) => each.name === wish),
    );
  let wish = /^(is|has|can|should)[A-Z]\w*$/.test(name) ? `${name}ByDefault` : `default${stem}`;
  for (let count = 1; isTaken(wish); count++) wish = `computed${stem}${count > 1 ? count : ''}`;
  return wish;
}
