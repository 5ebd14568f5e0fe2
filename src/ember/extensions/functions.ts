// `function () {}.property()`, `.observes()` and `.on()`.
import type * as t from '@babel/types';
import { fixed, kept, manual, type Usage } from '../../core/usage.js';
import { editorOf } from '../../syntax/script/editor.js';
import { code } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import { findNodes } from '../../syntax/script/query.js';
import { commentsIn } from '../../syntax/script/removal.js';
import { spanOf } from '../../syntax/script/script.js';
import { purityOf } from '../../syntax/script/values.js';
import { canonicalName, emberNameOf } from '../classes/ember-names.js';
import { resolveValue, type Located } from '../classes/modules.js';
import { memberAround } from '../classes/whole-class.js';
import type { EmberProject } from '../project/package.js';
import { emberFunction } from '../removed/ember-function.js';
import { ownMethod } from '../removed/own-methods.js';
import type { ScriptContext } from '../script-transform.js';
import { areExtensionsOff } from './enabled.js';

const FUNCTIONS = new Map([
  ['property', { module: '@ember/object', name: 'computed' }],
  ['observes', { module: '@ember/object', name: 'observer' }],
  ['on', { module: '@ember/object/evented', name: 'on' }],
]);

export const FUNCTION_DEPRECATIONS = [...FUNCTIONS.keys()].map(
  (method) => `function-prototype-extensions.${method}`,
);

const HAS_OWN_METHODS = /^(ember-concurrency|jquery|\$|jQuery|d3)$/;

type Kind = 'function' | 'computed' | 'other' | 'unknown';

function kindOf(project: EmberProject, expression: Located): Kind {
  const value = resolveValue(project, expression);
  if (typeof value === 'string') return canonicalName(value) === 'K' ? 'function' : 'unknown';
  const { script, node } = value;
  if (nodes.isFunction(node)) return 'function';
  if (node.type === 'NewExpression' || node.type === 'ObjectExpression') return 'other';
  if (!nodes.isCall(node)) return 'unknown';
  const origin = originOf(script, node.callee);
  if (origin && HAS_OWN_METHODS.test(origin.module ?? origin.path[0] ?? '')) return 'other';
  const name = emberNameOf(project, { script, node: node.callee }) ?? '';
  if (/^(observer|on)$/.test(name)) return 'function';
  if (/^computed(\.\w+)?$/.test(name)) return 'computed';
  if (!nodes.isMember(node.callee)) return 'unknown';
  const inner = kindOf(project, { script, node: node.callee.object });
  const method = nodes.keyName(node.callee) ?? '';
  if (inner === 'other' || inner === 'unknown') return inner;
  if (/^(property|readOnly|volatile|meta)$/.test(method)) return 'computed';
  return /^(on|observes|bind)$/.test(method) ? inner : 'unknown';
}

type Found = Usage<'unknown-receiver' | 'not-embers'>;

function usageAt(context: ScriptContext, call: t.CallExpression): Found[] {
  const { script, project, home } = context;
  const { callee } = call;
  const method = nodes.keyName(callee) ?? '';
  const replacement = FUNCTIONS.get(method);
  if (!replacement || !nodes.isMember(callee)) return [];
  // jQuery's and Evented's `on` take a handler.
  if (call.arguments.some((each) => nodes.isFunction(each))) return [];
  const kind = kindOf(project, { script, node: callee.object });
  if (kind === 'other' || (kind === 'computed' && method === 'property')) return [];
  const at = spanOf(callee.property).start;
  const found = (usage: Found): Found[] => [
    { ...usage, deprecation: `function-prototype-extensions.${method}` },
  ];
  if (kind === 'unknown') {
    const member = memberAround({ script, node: call })?.member;
    const isDeclaration = member !== undefined && nodes.memberValue(member) === call;
    const isMacro = method === 'property' && nodes.isCall(callee.object);
    return isDeclaration && !isMacro && !areExtensionsOff(home, 'Function')
      ? found(
          manual(at, 'unknown-receiver', `\`.${method}()\` is called on what may be a function.`),
        )
      : [];
  }
  if (areExtensionsOff(home, 'Function'))
    return found(kept(at, 'not-embers', 'The app has turned function extensions off.'));
  const own = ownMethod(home, method);
  if (own?.isOnPrototype)
    return found(kept(at, 'not-embers', `${project.relative(own.path)} defines \`${method}\`.`));
  const receiver = callee.object;
  const hasEffects = call.arguments.some(
    (each) => purityOf(script, each.type === 'SpreadElement' ? each.argument : each) === 'effect',
  );
  if (hasEffects && receiver.type === 'Identifier' && purityOf(script, receiver) !== 'constant')
    return found(manual(at, 'unknown-receiver', 'The arguments may change the function.'));
  const editor = editorOf(script);
  const name = emberFunction(script, replacement.module, replacement.name, call);
  const [first, last] = [call.arguments[0], call.arguments.at(-1)];
  const keys = first && last && { start: spanOf(first).start, end: spanOf(last).end };
  // Keys with comments between them keep their lines.
  const rewritten =
    keys && commentsIn(script, keys) !== ''
      ? code`${name}(\n  ${keys},\n  ${receiver}\n)`
      : code`${name}(${[...call.arguments, receiver]})`;
  return found(
    fixed(at, `\`.${method}()\` → \`${replacement.name}()\``, [editor.replace(call, rewritten)]),
  );
}

export function functionExtensionUsages(context: ScriptContext): Found[] {
  return findNodes(context.script, 'CallExpression').flatMap((call) => usageAt(context, call));
}
