// `this.$()` in components and in rendering tests.
import type * as t from '@babel/types';
import type { Edit } from '../../core/edits.js';
import { fixed, manual, type Usage } from '../../core/usage.js';
import { editorOf } from '../../syntax/script/editor.js';
import { code, type Code, type Hole } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import { possibleValues } from '../../syntax/script/possible-values.js';
import { bindingAt, findNodes, parentOf, pathOf } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import { classesAround, memberAround } from '../classes/whole-class.js';
import { emberPath } from '../namespace.js';
import type { ScriptContext } from '../script-transform.js';
import { emberFunction } from './ember-function.js';
import { isTested } from './functions.js';
import { thisBehind } from './passed-this.js';
import { standIn } from './stand-ins.js';
import { testStyleAt } from './test-style.js';

export const JQUERY_ELEMENT = 'ember-views.curly-components.jquery-element';

type Found = Usage<'inexact' | 'unknown-receiver' | 'legacy-test'>;

/** Ember calls these only while the component has its element. */
const WITH_ELEMENT =
  /^(didInsertElement|didRender|didUpdate|willDestroyElement|click|doubleClick|key(Up|Down|Press)|mouse(Up|Down|Enter|Leave|Move)|touch(Start|Move|End)|focus(In|Out))$/;

const jQueryAt = (script: Script, at: t.Node): Code => emberFunction(script, 'jquery', '$', at);

/** Whether it is text that is neither empty nor HTML. */
function isSelector(script: Script, argument: t.Node): boolean {
  const node = constantValue(script, argument);
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return isSelector(script, node.left);
  const texts =
    node.type === 'TemplateLiteral'
      ? [node.quasis[0]?.value.cooked]
      : possibleValues(script, node).map(({ value }) => value);
  return texts.every((text) => typeof text === 'string' && /^\s*[^\s<]/.test(text));
}

/** Whether `undefined` in its place would throw, so that no working code relies on getting it. */
function isDereferenced(script: Script, node: t.Node): boolean {
  const parent = parentOf(script, node);
  if (parent?.type === 'MemberExpression') return parent.object === node;
  if (parent?.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier') return false;
  const binding = bindingAt(script, parent, parent.id.name);
  return (
    !!binding?.constant &&
    binding.referencePaths.every(
      ({ parent, key }) => parent.type === 'MemberExpression' && key === 'object',
    )
  );
}

function hasElement(script: Script, call: t.Node): boolean {
  const fn = pathOf(script, call).getFunctionParent()?.node;
  const member = memberAround({ script, node: call })?.member;
  if (!fn || !member || fn.async || fn.generator || nodes.memberValue(member) !== fn) return false;
  return WITH_ELEMENT.test(nodes.keyName(member) ?? '');
}

const MESSAGE = '`this.$()` → jQuery on the element';

function inComponent(context: ScriptContext, call: t.CallExpression, self: string): Found {
  const { script } = context;
  const editor = editorOf(script);
  const becomes = (replacement: Hole): Found =>
    fixed(spanOf(call.callee).start, MESSAGE, [editor.replace(call, replacement)]);
  const [selector] = call.arguments;
  if (selector && !isSelector(script, selector)) {
    const { imported, fileEdits } = standIn(context, 'jQueryIn', call);
    return { ...becomes(code`${imported}(${self}, ${selector})`), fileEdits };
  }
  const element = `${self}.element`;
  if (!selector && isTested(script, call)) return becomes(element);
  const $ = jQueryAt(script, call);
  // `$(selector, null)` would search the whole page.
  const found: Code = selector ? code`${$}(${element}).find(${selector})` : code`${$}(${element})`;
  const isSafe = isDereferenced(script, call) || hasElement(script, call);
  return becomes(isSafe ? found : code`${element} ? ${found} : undefined`);
}

function inTest(script: Script, call: t.CallExpression, element: string): Edit {
  const $ = jQueryAt(script, call);
  const [selector] = call.arguments;
  let replacement = code`${$}(${element})`;
  if (selector)
    replacement = isSelector(script, selector)
      ? code`${$}(${selector}, ${element})`
      : code`${$}(${selector} || ${element}, ${element})`;
  return editorOf(script).replace(call, replacement);
}

/** All but the first are ignored. */
const hasPlainArguments = (call: t.CallExpression): boolean =>
  call.arguments.every(({ type }, index) =>
    index === 0 ? type !== 'SpreadElement' : type === 'StringLiteral',
  );

/** In an old unit test the call also renders, so that must come first. */
function inUnitTest(script: Script, call: t.CallExpression, self: string): Found {
  const { start } = spanOf(call);
  const statement = pathOf(script, call).getStatementParent();
  if (
    !statement?.isExpressionStatement() ||
    !statement.inList ||
    statement.node.start !== start ||
    call.arguments.some((each) => !isSelector(script, each))
  )
    return manual(start, 'legacy-test', 'In this old style of test, `this.$()` also renders.');
  return fixed(start, '`this.$()` → `this.render()`, and jQuery on the element', [
    editorOf(script).replace(statement.node, code`${self}.render();\n${statement.node}`),
    inTest(script, call, `${self}._element`),
  ]);
}

function receiverAt(
  context: ScriptContext,
  self: t.Node,
): 'component' | 'has-own' | ReturnType<typeof testStyleAt> {
  const classes = classesAround(context.home, { script: context.script, node: self });
  const [own] = classes;
  if (!own) return testStyleAt(context, self);
  if (own.members.has('$')) return 'has-own';
  const isComponent =
    own.roots.has('Component') ||
    !own.isComplete ||
    own.externals.some((each) => /mixin$/i.test(each));
  return isComponent && !classes.some(({ members }) => members.has('$'))
    ? 'component'
    : {
        reason: 'unknown-receiver',
        message: '`this` may be something other than a classic component.',
      };
}

function usageAt(context: ScriptContext, member: nodes.MemberNode): Found[] {
  const { script } = context;
  const at = spanOf(member).start;
  const call = parentOf(script, member);
  const isCalled = nodes.isCall(call) && call.callee === member;
  const name = nodes.dottedName(member.object);
  const [receiver, ...others] = thisBehind(script, member.object).map((self) =>
    receiverAt(context, self),
  );
  if (!receiver || !name || others.some((other) => other !== receiver)) {
    const isLibrary = emberPath(script, member.object) === '' || originOf(script, member.object);
    const message = '`$()` is called on what may be a component.';
    return isCalled && !isLibrary ? [manual(at, 'unknown-receiver', message)] : [];
  }
  if (receiver === 'has-own' || /\bthis\.\$\s*=[^=]/.test(script.text)) return [];
  if (call?.type !== 'CallExpression' || !isCalled || !hasPlainArguments(call))
    return [manual(at, 'inexact', '`this.$` is used otherwise than in a plain call.')];

  if (typeof receiver !== 'string') return [manual(at, receiver.reason, receiver.message)];
  if (receiver === 'component') return [inComponent(context, call, name)];
  if (receiver === 'old-unit') return [inUnitTest(script, call, name)];
  const element = `${name}.${receiver === 'rendering' ? 'element' : '_element'}`;
  return [fixed(at, MESSAGE, [inTest(script, call, element)])];
}

export function jQueryUsages(context: ScriptContext): Found[] {
  const { script } = context;
  return [
    ...findNodes(script, 'MemberExpression'),
    ...findNodes(script, 'OptionalMemberExpression'),
  ]
    .filter((member) => nodes.keyName(member) === '$')
    .flatMap((member) => usageAt(context, member))
    .map((usage) => ({ ...usage, deprecation: JQUERY_ELEMENT }));
}
