// What Ember 1.x deprecated in scripts, and has no mechanical fix.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes, pathOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import { classicMembers } from '../classes/class-bodies.js';
import { EMBER_1 } from '../deprecations.js';
import type { Row } from '../report-rows.js';
import { emberMembers, emberPath } from '../namespace.js';

export type ScriptRow = Row<(script: Script) => t.Node[]>;

/** A row for members of the namespace. `names` is a pattern for their whole path. */
function members(guide: string, names: string, advice: string): ScriptRow {
  const pattern = new RegExp(`^(${names})$`);
  return {
    deprecation: EMBER_1 + guide,
    advice,
    trigger: new RegExp(names.replace(/^\(.*?\)\\\./, '')),
    find: (script) =>
      emberMembers(script)
        .filter(({ path }) => pattern.test(path))
        .map(({ node }) => node),
  };
}

/** A row for calls of the methods or functions `names` that pass `test`. */
function calls(
  guide: string,
  names: string,
  advice: string,
  test: (call: t.CallExpression, script: Script) => unknown = () => true,
): ScriptRow {
  const pattern = new RegExp(`^(${names})$`);
  return {
    deprecation: EMBER_1 + guide,
    advice,
    trigger: new RegExp(`\\b(${names})\\(`),
    find: (script) =>
      findNodes(script, 'CallExpression').filter(
        (call) => pattern.test(nodes.calleeName(call) ?? '') && test(call, script),
      ),
  };
}

/** The name of the function that holds `node` directly. */
function enclosingName(script: Script, node: t.Node): string | undefined {
  const fn = pathOf(script, node).getFunctionParent();
  const id =
    (fn && ('id' in fn.node ? fn.node.id : undefined)) ??
    (fn?.parent.type === 'VariableDeclarator' ? fn.parent.id : undefined);
  return fn
    ? (nodes.keyName(fn.node) ??
        nodes.keyName(fn.parent) ??
        (id ? nodes.dottedName(id) : undefined))
    : undefined;
}

function isInInitializer(call: t.CallExpression, script: Script): boolean {
  const owner = pathOf(script, call).findParent(
    ({ node }) => nodes.isCall(node) && /nitializer$/.test(nodes.calleeName(node) ?? ''),
  )?.node;
  const isInitializer = nodes.isCall(owner)
    ? nodes.calleeName(owner) === 'initializer'
    : script.path.includes('/initializers/');
  return isInitializer && enclosingName(script, call) === 'initialize';
}

function isNonStandard(call: t.CallExpression, script: Script): boolean {
  const [object, key] = call.arguments;
  if (!/^[gs]et$/.test(emberPath(script, call.callee) ?? '')) return false;
  return (
    object?.type === 'NullLiteral' ||
    nodes.stringValue(object) !== undefined ||
    key?.type === 'NumericLiteral' ||
    /^this\./.test(nodes.stringValue(key) ?? '')
  );
}

const isView = (script: Script): boolean => /\b(Component|\w*View)\.extend\(/.test(script.text);
const isOnThis = ({ callee }: t.CallExpression): boolean =>
  /^this\.\w+$/.test(nodes.dottedName(callee) ?? '');
const BEFORE = 'Use an observer, and keep the previous value yourself.';

export const SCRIPT_ROWS: Record<string, ScriptRow> = {
  'object-controller': members(
    'objectcontroller',
    'ObjectController',
    'Extend Ember.Controller, and read each proxied property as model.name.',
  ),
  'array-controller': members(
    'arraycontroller',
    'ArrayController',
    'Extend Ember.Controller, and use model as the array.',
  ),
  'sortable-mixin': members('sortablemixin', 'SortableMixin', 'Use Ember.computed.sort.'),
  'view-class': members(
    'ember-view',
    'View|CoreView',
    'Use Ember.Component, and pass it what it reads.',
  ),
  'collection-view': members(
    'ember-collectionview',
    'CollectionView',
    'Use {{#each}} with a component for each item.',
  ),
  'container-view': members(
    'ember-containerview',
    'ContainerView',
    'Use {{#each}} with {{component}}.',
  ),
  'select-class': members(
    'ember-select',
    'Select',
    'Use a <select> element in a component, or an addon.',
  ),
  'before-observer': members(
    'beforeobserver',
    'beforeObserver|addBeforeObserver|removeBeforeObserver|beforeObserversFor',
    BEFORE,
  ),
  'observes-before': calls('beforeobserver', 'observesBefore', BEFORE),
  'observes-immediately': calls(
    'ember-immediateobserver',
    'observesImmediately',
    'Use Ember.observer.',
  ),
  freezable: members('ember-freezable', 'Freezable', 'Use Object.freeze and Object.isFrozen.'),
  'frozen-copy': calls('copyable-frozencopy', 'frozenCopy', 'Use Object.freeze on a copy.'),
  deferred: members(
    'ember-deferredmixin-and-ember-deferred',
    'Deferred|DeferredMixin',
    'Use Ember.RSVP.Promise.',
  ),
  'application-then': calls(
    'code-then-code-on-ember-application',
    'then',
    "Use the application's ready hook, or an initializer.",
    ({ callee }, script) => {
      const receiver = nodes.isMember(callee) ? constantValue(script, callee.object) : undefined;
      return (
        receiver &&
        (nodes.dottedName(receiver) === 'App' ||
          (nodes.isCall(receiver) && emberPath(script, receiver.callee) === 'Application.create'))
      );
    },
  ),
  'enumerable-utils': members(
    'ember-enumerableutils',
    'EnumerableUtils',
    "Use the array's own methods.",
  ),
  'reduce-computed': members(
    'ember-reducecomputed-ember-arraycomputed',
    'reduceComputed|arrayComputed|ReduceComputedProperty|ArrayComputedProperty',
    "Use Ember.computed on 'list.[]' with the array's own methods.",
  ),
  'tracked-array': members(
    'using-code-trackedarray-code-or-code-subarray-code',
    'TrackedArray|SubArray',
    'These private classes have no replacement. Use plain arrays.',
  ),
  'render-buffer': members(
    'renderbuffer',
    'RenderBuffer',
    'This private class has no replacement. Use a template.',
  ),
  'helper-registration': members(
    'handlebars-htmlbars-helpers',
    '(Handlebars|HTMLBars)\\.(make(Bound|View)Helper|_?register(Bound)?Helper|helper)',
    'Use Ember.Helper.helper(([a, b], hash) => …), or a component for a view helper.',
  ),
  'initializer-lookup': calls(
    'deprecate-access-to-instances-in-initializers',
    'lookup',
    'Move this to an instance initializer.',
    isInInitializer,
  ),
  'get-template': calls(
    'using-code-this-get-template-code',
    'get',
    'Test hasBlock in the template.',
    (call, script) =>
      /Component\b/.test(script.text) &&
      nodes.stringValue(call.arguments.at(-1)) === 'template' &&
      (isOnThis(call) || call.arguments[0]?.type === 'ThisExpression'),
  ),
  'non-standard-access': calls(
    'non-standard-ways-of-calling-code-ember-set-code-and-code-ember-get-code',
    'get|set',
    'Pass an object, and a string path that starts below it.',
    isNonStandard,
  ),
  'set-in-render': calls(
    'modifying-a-property-within-code-didinsertelement-code',
    'set|setProperties',
    "Set it in init or didReceiveAttrs, or in Ember.run.schedule('afterRender').",
    (call, script) => isOnThis(call) && enclosingName(script, call) === 'didInsertElement',
  ),
  'render-override': {
    deprecation: `${EMBER_1}overriding-code-render-code-when-extending-a-component-or-view`,
    advice: 'Use a template, and the lifecycle hooks.',
    trigger: /\brender\s*[:(]/,
    find: (script) =>
      isView(script) ? classicMembers(script, 'render').map(({ member }) => member) : [],
  },
};
