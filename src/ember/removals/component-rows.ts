// What Ember 4 removed from components and their managers, and has no mechanical fix.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt, parentOf } from '../../syntax/script/query.js';
import { memberAround } from '../classes/whole-class.js';
import type { ScriptContext } from '../script-transform.js';
import * as find from './finders.js';

const BUILT_IN =
  /^(@ember\/(component\/(checkbox|text-area|text-field)|routing\/link-component)\.default|Ember\.(Checkbox|TextArea|TextField|LinkComponent|TextSupport|TargetActionSupport))$/;
const COMPONENT = /^(@ember\/component\.default|Ember\.Component)$/;
const JQUERY_ONLY = /^(originalEvent|isDefaultPrevented|is(Immediate)?PropagationStopped)$/;

const EVENT_METHOD =
  /^(touch(Start|Move|End|Cancel)|key(Down|Up|Press)|mouse(Down|Up|Move|Enter|Leave)|contextMenu|click|doubleClick|focus(In|Out)|submit|change|input|drag(Start|Enter|Leave|Over|End)?|drop|paste)$/;

const reopens = (pattern: RegExp): find.Finder =>
  find.methodCalls(/^reopen(Class)?$/, (call, { script }) => {
    const receiver = find.receiverOf(call);
    return receiver && pattern.test(find.fullName(script, receiver));
  });

const startsWith =
  (version: string) =>
  (call: nodes.CallNode): boolean =>
    nodes.stringValue(call.arguments[0]) === version;

function visibilityWrites(context: ScriptContext): t.Node[] {
  const { script } = context;
  const assigned = find.membersNamed(script, /^isVisible$/).filter((node) => {
    const parent = parentOf(script, node);
    const isWrite = parent?.type === 'AssignmentExpression' && parent.left === node;
    return isWrite && node.object.type === 'ThisExpression';
  });
  const set = find.stringArguments(script, /^isVisible$/).filter((node) => {
    const call = parentOf(script, node);
    if (!nodes.isCall(call) || !/^(set|toggleProperty)$/.test(nodes.calleeName(call) ?? ''))
      return false;
    const target = call.arguments[0] === node ? find.receiverOf(call) : call.arguments[0];
    return target?.type === 'ThisExpression';
  });
  return [...assigned, ...set].filter((node) => find.isIn('component', node, context));
}

/** An event that jQuery's own `on` hands over keeps its `originalEvent`. One of Ember's does not. */
function isEmbersEvent(object: t.Node, context: ScriptContext): boolean {
  const { script } = context;
  const binding = object.type === 'Identifier' ? bindingAt(script, object, object.name) : undefined;
  if (binding?.kind !== 'param') return false;
  const handler = binding.scope.block;
  const holder = parentOf(script, handler);
  const member = memberAround({ script, node: handler })?.member;
  if (!member) return false;
  const declared = holder?.type === 'ObjectProperty' ? holder : handler;
  if (nodes.keyName(member) === 'actions')
    return parentOf(script, declared) === nodes.memberValue(member);
  return (
    nodes.memberValue(member) === handler &&
    EVENT_METHOD.test(nodes.keyName(member) ?? '') &&
    find.isIn('component', member, context)
  );
}

export const COMPONENT_ROWS: Record<string, find.RemovalRow> = {
  'is-visible': {
    deprecation: 'ember-component.is-visible',
    what: "A classic component's `isVisible`",
    advice:
      'Wrap the component in {{#if}}, or bind its hidden attribute. If the name is only your own, rename it.',
    trigger: /isVisible/,
    find(context) {
      const declared = find.membersOf('component', /^isVisible$/)(context);
      return declared.length > 0 ? declared : visibilityWrites(context);
    },
  },
  'mouse-method': {
    deprecation: 'component.mouseenter-leave-move',
    what: 'A `mouseEnter`, `mouseLeave` or `mouseMove` method',
    advice:
      'Use {{on "mouseenter" …}} or the matching mouse event, or add a listener to this.element in didInsertElement and remove it in willDestroyElement.',
    trigger: /mouse(Enter|Leave|Move)/,
    find: find.membersOf('component', /^mouse(Enter|Leave|Move)$/),
  },
  'component-reopen': {
    deprecation: 'ember.component.reopen',
    what: "Reopening Ember's `Component`",
    advice: 'Move the additions into a base class, and extend it where they are needed.',
    trigger: /\.reopen/,
    find: reopens(COMPONENT),
  },
  'built-in-reopen': {
    deprecation: 'ember.built-in-components.reopen',
    what: 'Reopening a built-in component',
    advice:
      'Pass attributes and modifiers where the component is invoked, or wrap it in a component of your own.',
    trigger: /\.reopen/,
    find: reopens(BUILT_IN),
  },
  'built-in-import': {
    deprecation: 'ember.built-in-components.import',
    what: "A built-in component's class",
    advice:
      'Wrap <Input>, <Textarea> or <LinkTo> in a component of your own, or import the class from @ember/legacy-built-in-components.',
    trigger:
      /checkbox'|checkbox"|text-(area|field)|link-component|Checkbox|Text(Area|Field|Support)|LinkComponent|TargetActionSupport/,
    find: find.importsOf(BUILT_IN),
  },
  'original-event': {
    deprecation: 'ember-views.event-dispatcher.jquery-event',
    what: "`originalEvent`, or a method of jQuery's, on an event from Ember",
    advice:
      'Turn the jquery-integration feature off, and use the event itself, which is then the native one.',
    trigger: /originalEvent|isDefaultPrevented|PropagationStopped/,
    find: (context) =>
      find
        .membersNamed(context.script, JQUERY_ONLY)
        .filter(({ object }) => isEmbersEvent(nodes.unwrap(object), context)),
  },
  'manager-by-name': {
    deprecation: 'deprecate-string-based-component-manager',
    what: 'A component manager that is named by a string',
    advice: 'Give setComponentManager a function that takes the owner and returns the manager.',
    trigger: /setComponentManager/,
    find: find.functionCalls(
      /^(@ember\/component\.|Ember\._)setComponentManager$/,
      (call) => nodes.stringValue(call.arguments[0]) !== undefined,
    ),
  },
  'component-capabilities': {
    deprecation: 'manager-capabilities.components-3-4',
    what: "Version 3.4 of a component manager's capabilities",
    advice: "Ask for '3.13', and add updateHook: true if the manager has updateComponent.",
    trigger: /apabilities/,
    find: find.functionCalls(
      /^(@ember\/component\.capabilities|Ember\._componentManagerCapabilities)$/,
      startsWith('3.4'),
    ),
  },
  'modifier-capabilities': {
    deprecation: 'manager-capabilities.modifiers-3-13',
    what: "Version 3.13 of a modifier manager's capabilities",
    advice:
      "Ask for '3.22'. createModifier then gets the class itself, and only the arguments that the manager reads cause an update.",
    trigger: /apabilities/,
    find: find.functionCalls(
      /^(@ember\/modifier\.capabilities|Ember\._modifierManagerCapabilities)$/,
      startsWith('3.13'),
    ),
  },
};
