// What takes the place of each removed function.
import type * as t from '@babel/types';
import type { Edit } from '../../core/edits.js';
import { fixed, manual, type Usage } from '../../core/usage.js';
import { editorOf } from '../../syntax/script/editor.js';
import { code } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import { isFalsy, possibleValues } from '../../syntax/script/possible-values.js';
import { bindingAt, parentOf } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { purityOf } from '../../syntax/script/values.js';
import { classesAround, memberAround } from '../classes/whole-class.js';
import type { ScriptContext } from '../script-transform.js';
import { emberFunction } from './ember-function.js';
import { isPlainData } from './plain-data.js';
import { removedName, replaceReference, type Reference, type RemovedName } from './references.js';
import { standIn, type StandIn } from './stand-ins.js';

type Rewrite = (context: ScriptContext, reference: Reference) => Usage<'inexact'>;

const startOf = (node: t.Node): number => spanOf(node).start;

/** The arguments, unless a spread hides which is which. */
function plainArguments(call: nodes.CallNode | undefined): t.Node[] {
  return call?.arguments.every(({ type }) => type !== 'SpreadElement') ? call.arguments : [];
}

function globalAt(script: Script, node: t.Node, name: string): string {
  return bindingAt(script, node, name) ? `globalThis.${name}` : name;
}

function toUtility(
  context: ScriptContext,
  { name, node }: Reference,
  utility: StandIn,
): Usage<never> {
  const { imported, fileEdits } = standIn(context, utility, node);
  const edit = replaceReference(context.script, node, imported);
  return { ...fixed(startOf(node), `\`${name}\` → the utility \`${utility}\``, [edit]), fileEdits };
}

/** Whether only the truth of the expression counts. */
export function isTested(script: Script, node: t.Node): boolean {
  const parent = parentOf(script, node);
  if (parent?.type === 'UnaryExpression') return parent.operator === '!';
  if (parent?.type === 'LogicalExpression')
    return parent.operator !== '??' && isTested(script, parent);
  return parent?.type !== 'SwitchCase' && !!parent && 'test' in parent && parent.test === node;
}

/** A plain `get`, where the default makes no difference. */
export function withoutDefault(
  script: Script,
  call: nodes.CallNode,
  [object, key, fallback, ...rest]: t.Node[],
): Edit | undefined {
  if (!object || !key || rest.length > 0) return undefined;
  if ([object, key].some(({ type }) => type === 'SpreadElement')) return undefined;
  if (fallback) {
    const values = possibleValues(script, fallback);
    const isIdle = isTested(script, call)
      ? values.every(isFalsy)
      : values.every(({ type }) => type === 'undefined');
    if (!isIdle || !/Literal$|^Identifier$/.test(fallback.type)) return undefined;
  }
  const editor = editorOf(script);
  const get = emberFunction(script, '@ember/object', 'get', call);
  return editor.replace(call, code`${get}(${object}, ${key})`);
}

const getWithDefault: Rewrite = (context, reference) => {
  const { call, node } = reference;
  const plain = call && withoutDefault(context.script, call, call.arguments);
  return plain
    ? fixed(startOf(node), '`getWithDefault` → `get`', [plain])
    : toUtility(context, reference, 'getOrDefault');
};

function isAssign(script: Script, node: t.Node): boolean {
  if (node.type === 'LogicalExpression')
    return node.operator === '||' && isAssign(script, node.left);
  const isNative = nodes.dottedName(node) === 'Object.assign' && !bindingAt(script, node, 'Object');
  return isNative || removedName(script, node) === 'assign';
}

/** The second half of `assign || merge` was for older Embers and browsers, and is never reached. */
function withoutFallback(script: Script, { name, node }: Reference): Usage<never> | undefined {
  const either = parentOf(script, node);
  if (either?.type !== 'LogicalExpression' || either.right !== node || !isAssign(script, either))
    return undefined;
  const edit = editorOf(script).replace(either, either.left);
  return fixed(startOf(node), `The fallback to \`${name}\` is removed`, [edit]);
}

const assign: Rewrite = ({ script }, { name, node }) =>
  withoutFallback(script, { name, node }) ??
  fixed(startOf(node), `\`${name}\` → \`Object.assign\``, [
    replaceReference(script, node, `${globalAt(script, node, 'Object')}.assign`),
  ]);

const merge: Rewrite = (context, reference) => {
  const { script } = context;
  const [, source, ...ignored] = plainArguments(reference.call);
  if (source && ignored.length === 0 && isPlainData(context.home, script, source))
    return assign(context, reference);
  return withoutFallback(script, reference) ?? toUtility(context, reference, 'mergeInto');
};

/** A statement becomes an `if`. `a?.b?.()` would throw where `b` is a string or `false`. */
function guardedCall(script: Script, call: nodes.CallNode): Edit | undefined {
  const [object, key, list, ...rest] = plainArguments(call);
  const method = nodes.stringValue(key) ?? '';
  const statement = parentOf(script, call);
  if (statement?.type !== 'ExpressionStatement' || rest.length > 0) return undefined;
  if (parentOf(script, statement)?.type !== 'BlockStatement') return undefined;
  if (!object || !/^(Identifier|ThisExpression)$/.test(object.type)) return undefined;
  if (!/^[a-z_$][\w$]*$/i.test(method)) return undefined;
  if (list && (list.type !== 'ArrayExpression' || purityOf(script, list) === 'effect'))
    return undefined;
  const items = list?.elements ?? [];
  if (!items.every((item) => item !== null)) return undefined;
  const name = script.source(object);
  const test = `${name === 'this' ? '' : `${name} && `}typeof ${name}.${method} === 'function'`;
  return editorOf(script).replace(statement, {
    parts: [`if (${test}) {\n  ${name}.${method}(`, ...code`${items}`.parts, ');\n}'],
  });
}

const tryInvoke: Rewrite = (context, reference) => {
  const guarded = reference.call && guardedCall(context.script, reference.call);
  if (guarded) return fixed(startOf(reference.node), '`tryInvoke` → a guarded call', [guarded]);
  return toUtility(context, reference, 'invokeIfPresent');
};

/** An alias keeps the function that it finds, so it must be the one that a call would find. */
const aliasMethod: Rewrite = ({ script, home }, { node, call }) => {
  const target = nodes.stringValue(call?.arguments[0]) ?? '';
  const member = call && parentOf(script, call);
  const isMember =
    member?.type === 'ObjectProperty' && memberAround({ script, node })?.member === member;
  const declared = classesAround(home, { script, node }).map(
    ({ members }) => members.get(target) ?? [],
  );
  const [method] = declared[0] ?? [];
  const isFixed =
    method &&
    method.script.path === script.path &&
    parentOf(method.script, method.node)?.start === (member && parentOf(script, member)?.start) &&
    declared.every((each) => each.length === 1) &&
    nodes.isFunction(nodes.memberValue(method.node)) &&
    !method.script.source(method.node).includes('_super');
  if (!isMember || member.computed || !isFixed || !/^[a-z_$][\w$]*$/i.test(target))
    return manual(
      startOf(node),
      'inexact',
      '`aliasMethod` keeps the function that it finds, and that may not be the one that a call finds.',
    );
  const text = `${script.source(member.key)}() {\n  return this.${target}(...arguments);\n}`;
  return fixed(startOf(node), '`aliasMethod` → a method', [editorOf(script).replace(member, text)]);
};

const error: Rewrite = ({ script, home }, { node }) => {
  const parent = parentOf(script, node);
  // Until then it is a subclass, which other errors are no instances of.
  if (parent?.type === 'BinaryExpression' && !home.targetVersion.atLeast('3.8'))
    return manual(
      startOf(node),
      'inexact',
      'Before Ember 3.8, a test for `EmberError` is narrower than a test for `Error`.',
    );
  return fixed(startOf(node), '`EmberError` → `Error`', [
    replaceReference(script, node, globalAt(script, node, 'Error')),
  ]);
};

export const REMOVED: Record<RemovedName, { deprecation: string; rewrite: Rewrite }> = {
  getWithDefault: { deprecation: 'ember-metal.get-with-default', rewrite: getWithDefault },
  assign: { deprecation: 'ember-polyfills.deprecate-assign', rewrite: assign },
  merge: { deprecation: 'ember-polyfills.deprecate-merge', rewrite: merge },
  tryInvoke: { deprecation: 'ember-utils.try-invoke', rewrite: tryInvoke },
  aliasMethod: { deprecation: 'object.alias-method', rewrite: aliasMethod },
  Error: { deprecation: 'deprecate-ember-error', rewrite: error },
};
