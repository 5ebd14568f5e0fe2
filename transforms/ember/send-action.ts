// `this.sendAction('x', v)` → a call of the argument, with the component's callers changed to match.
import type * as t from '@babel/types';
import type { Edit } from '../../src/core/edits.js';
import { memoize } from '../../src/core/lazy.js';
import { fixed, manual, type Usage } from '../../src/core/usage.js';
import { directAccessesOf } from '../../src/ember/access/accesses.js';
import { classesOfValue } from '../../src/ember/access/values.js';
import { classesAround, withHeirs, type WholeClass } from '../../src/ember/classes/whole-class.js';
import { isAppScript } from '../../src/ember/project/app-script.js';
import type { EmberPackage } from '../../src/ember/project/package.js';
import { utilityFor } from '../../src/ember/project/utilities.js';
import { Version } from '../../src/ember/project/version.js';
import { scriptTransform, type ScriptContext } from '../../src/ember/script-transform.js';
import { DISPATCH_ACTION } from '../../src/ember/send-action/dispatcher.js';
import {
  keyOf,
  PLAN_REASONS,
  planFor,
  TARGET,
  type Plan,
} from '../../src/ember/send-action/plan.js';
import { editorOf } from '../../src/syntax/script/editor.js';
import { code, type Code, type Hole } from '../../src/syntax/script/editor/code.js';
import * as nodes from '../../src/syntax/script/nodes.js';
import { findNodes, parentOf } from '../../src/syntax/script/query.js';
import { spanOf, type Script } from '../../src/syntax/script/script.js';
import { primitiveTypeOf, purityOf } from '../../src/syntax/script/values.js';

const reasons = {
  ...PLAN_REASONS,
  'indirect-call':
    'This use does not show which component or argument is meant. Call the function that the caller passes.',
};
type Found = Usage<keyof typeof reasons>;

export default scriptTransform({
  name: 'send-action',
  summary: "this.sendAction('save') → this.save(), with the component's callers",
  deprecations: ['ember-component.send-action'],
  isDefault: true,
  kind: 'spanning',
  reasons,
  trigger: /\bsendAction\b/,
  suits: ({ home, file }) => isAppScript(home, file.path),
  findInScript(given) {
    // The analysis knows nodes by the project's own parse.
    const script = given.project.files.script(given.file.path) ?? given.script;
    const groupOf = memoize<string | undefined, object>(() => ({}));
    return mentionsIn(script).flatMap((node) => judge(node, { ...given, script }, groupOf));
  },
});

function mentionsIn(script: Script): t.Node[] {
  const isNamed = (node: t.Node): boolean => nodes.keyName(node) === 'sendAction';
  return [
    ...findNodes(script, 'MemberExpression').filter(isNamed),
    ...findNodes(script, 'OptionalMemberExpression').filter(isNamed),
    ...findNodes(script, 'ObjectPattern').flatMap(({ properties }) => properties.filter(isNamed)),
    // `run.next(this, 'sendAction')`
    ...findNodes(script, 'CallExpression').flatMap((call) =>
      call.arguments.slice(1).filter((each) => nodes.stringValue(each) === 'sendAction'),
    ),
  ];
}

function judge(
  node: t.Node,
  context: ScriptContext,
  groupOf: (key: string | undefined) => object,
): Found[] {
  const { script, home } = context;
  const at = spanOf(node).start;
  const call = parentOf(script, node);
  const indirect = [manual(at, 'indirect-call', 'This is no plain call on a known component.')];
  if (node.type !== 'MemberExpression' || call?.type !== 'CallExpression' || call.callee !== node)
    return indirect;
  const { object } = node;
  const candidates = [
    ...classesAround(home, { script, node }),
    ...(object.type === 'ThisExpression'
      ? []
      : classesOfValue(home, { script, node: object }).flatMap(withHeirs)),
  ];
  const receivers = [...new Set(candidates)].filter((whole) =>
    directAccessesOf(whole, 'sendAction').some((access) => access.node?.node === call),
  );
  const isOwnMethod = ({ members }: WholeClass): boolean => members.has('sendAction');
  const classes = receivers.filter(isComponent);
  if (receivers.length > 0 && classes.length === 0 && receivers.every(isOwnMethod)) return [];
  const isPlain = call.arguments[0]?.type !== 'SpreadElement' && isRead(script, object);
  if (receivers.length === 0 || classes.some(isOwnMethod) || !isPlain) return indirect;

  const key = keyOf(call);
  const mayGuard = call.arguments.every((each) => isRead(script, each));
  // Calls for one argument must agree on whether its names become functions.
  const mayAllGuard =
    mayGuard &&
    findNodes(script, 'CallExpression').every(
      (other) =>
        nodes.calleeName(other) !== 'sendAction' ||
        keyOf(other) !== key ||
        other.arguments.every((each) => isRead(script, each)),
    );
  const plan = planFor({ home, path: script.path, classes, key, mayGuard: mayAllGuard });
  if ('reason' in plan) return [manual(at, plan.reason, plan.message)];
  const value = valueOf(call, object, classes, context);
  const message = `\`sendAction\` → ${plan.form === 'send' ? '`send` on the caller' : 'a call'}`;
  if (plan.form !== 'dispatch') {
    const edit = rewrite(call, object, value, plan.form, context);
    return [{ ...fixed(at, message, [edit]), fileEdits: plan.fileEdits, group: groupOf(key) }];
  }
  const editor = editorOf(script);
  const { source, fileEdits } = utilityFor(home, script.path, DISPATCH_ACTION);
  const dispatch = editor.imported(source, 'default', { as: 'dispatchAction', at: call });
  const given = listOf([code`${object}.${TARGET}`, value, ...call.arguments.slice(1)]);
  const edit = editor.replace(call, code`${dispatch}(${given})`);
  return [
    {
      ...fixed(at, message, [edit]),
      fileEdits: [...plan.fileEdits, ...fileEdits],
      group: groupOf(key),
    },
  ];
}

/** A mixin counts only through the classes that use it. */
function isComponent({ roots, isComplete }: WholeClass): boolean {
  return (
    roots.has('Component') ||
    (!isComplete && !['Controller', 'Route', 'Service'].some((root) => roots.has(root)))
  );
}

function isRead(script: Script, node: t.Node): boolean {
  if (node.type === 'SpreadElement') return isRead(script, node.argument);
  if (nodes.isCall(node) && nodes.calleeName(node) === 'get')
    return [node.callee, ...node.arguments].every((each) => isRead(script, each));
  return purityOf(script, node) !== 'effect';
}

function listOf([first = '', ...rest]: Hole[]): Code {
  return rest.reduce<Code>((list, item) => code`${list}, ${item}`, code`${first}`);
}

/** The code that reads the argument. */
function valueOf(
  call: t.CallExpression,
  object: t.Node,
  classes: WholeClass[],
  { script, home }: ScriptContext,
): Code {
  const editor = editorOf(script);
  const key = keyOf(call);
  const [name = ''] = call.arguments;
  if (key === undefined) {
    const isString = name === '' || primitiveTypeOf(script, name) === 'string';
    return isString
      ? code`${object}.get(${name})`
      : code`${object}.get(${name} || ${editor.string('action')})`;
  }
  // Before 3.1, only `get` runs a computed property.
  const isComputed = classes.some(({ members }) =>
    members.get(key)?.some(({ node }) => nodes.isCall(nodes.memberValue(node))),
  );
  return /^[a-z_$][\w$]*$/i.test(key) && (!isComputed || home.targetVersion.atLeast('3.1'))
    ? code`${object}.${key}`
    : code`${object}.get(${editor.string(key)})`;
}

/** Whether both the app's Babel and its ESLint can read `?.`. */
function readsOptionalCalls(home: EmberPackage, script: Script): boolean {
  const has = (name: string, since: string): boolean =>
    Version.lowestOf(home.declaredRange(name))?.atLeast(since) ?? false;
  const lints =
    home.declaredRange('eslint') === undefined &&
    home.declaredRange('ember-cli-eslint') === undefined
      ? true
      : has('babel-eslint', '10.0') || has('@babel/eslint-parser', '7.0');
  return (
    findNodes(script, 'OptionalMemberExpression').length > 0 ||
    (has('ember-cli-babel', '7.20') && lints)
  );
}

/** `sendAction` gave no result, so the new call's is dropped. */
function rewrite(
  call: t.CallExpression,
  object: t.Node,
  value: Code,
  form: Plan['form'],
  { script, home }: ScriptContext,
): Edit {
  const editor = editorOf(script);
  const rest = call.arguments.slice(1);
  const isOptional = form === 'guarded-call' && readsOptionalCalls(home, script);
  const needsIf = form === 'guarded-call' && !isOptional;
  const made =
    form === 'send'
      ? code`${object}.${TARGET}.send(${listOf([value, ...rest])})`
      : code`${value}${isOptional ? '?.' : ''}(${listOf(rest)})`;
  const statement = needsIf ? code`if (${value}) {\n  ${made};\n}` : code`${made};`;
  const parent = parentOf(script, call);
  const isInBlock =
    parent && /^(BlockStatement|SwitchCase)$/.test(parentOf(script, parent)?.type ?? '');
  if (parent?.type === 'ExpressionStatement') {
    if (!needsIf) return editor.replace(call, made);
    if (isInBlock) return editor.replace(parent, statement);
  }
  if (parent?.type === 'ReturnStatement' && isInBlock)
    return editor.replace(parent, code`${statement}\nreturn;`);
  if (
    parent?.type === 'ArrowFunctionExpression' &&
    parent.body === call &&
    !call.extra?.parenthesized
  ) {
    const head = { start: spanOf(parent).start, end: spanOf(call).start };
    return editor.replace(parent, code`${head}{\n  ${statement}\n}`);
  }
  return editor.replace(call, needsIf ? code`void (${value} && ${made})` : code`void ${made}`);
}
