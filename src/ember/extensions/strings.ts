// `text.dasherize()` and its kin.
import type * as t from '@babel/types';
import type { Edit } from '../../core/edits.js';
import { fixed, kept, manual, type Usage } from '../../core/usage.js';
import { editorOf } from '../../syntax/script/editor.js';
import { code, type Code } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import { findNodes, parentOf } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { constantValue, primitiveTypeOf } from '../../syntax/script/values.js';
import { resolveValue } from '../classes/modules.js';
import { emberPath } from '../namespace.js';
import { emberFunction } from '../removed/ember-function.js';
import { ownMethod } from '../removed/own-methods.js';
import { STRING_FUNCTIONS, stringPackageEdits } from '../removed/packages.js';
import { standIn } from '../removed/stand-ins.js';
import type { ScriptContext } from '../script-transform.js';
import { areExtensionsOff } from './enabled.js';

export const STRING_DEPRECATION = 'ember-string.prototype-extensions';

const MODULES = new Map<string, string>([
  ...STRING_FUNCTIONS.map((name) => [name, '@ember/string'] as const),
  ['htmlSafe', '@ember/template'],
  ['pluralize', 'ember-inflector'],
  ['singularize', 'ember-inflector'],
]);

export const STRING_METHODS = [...MODULES.keys(), 'loc'];

const GIVES_TEXT = /^(to(Lower|Upper)Case|toString|trim|join|substr(ing)?|charAt)$/;
const WRAPS_TEXT = /^(_|S|lodash(-es)?(\/.*)?|underscore(\.string)?|voca|string)$/;

type Found = Usage<'unknown-receiver' | 'not-embers' | 'no-replacement'>;

/** Whether it is the wrapper of a library such as lodash: `_(text)` or `_.chain(text).trim()`. */
function isWrapper(script: Script, expression: t.Node): boolean {
  const node = constantValue(script, expression);
  if (!nodes.isCall(node)) return false;
  const origin = originOf(script, node.callee);
  if (origin && WRAPS_TEXT.test(origin.module ?? origin.path[0] ?? ''))
    return /^(|default|_|S|chain)$/.test(origin.path.at(-1) ?? '') && !origin.module?.includes('/');
  const isUnwrapped = /^(value(Of)?|toString)$/.test(nodes.calleeName(node) ?? '');
  return !isUnwrapped && nodes.isMember(node.callee) && isWrapper(script, node.callee.object);
}

function isText({ script, project }: ScriptContext, receiver: t.Node): boolean {
  if (primitiveTypeOf(script, receiver) === 'string') return true;
  const value = resolveValue(project, { script, node: receiver });
  if (typeof value === 'string') return false;
  const { node } = value;
  if (!nodes.isCall(node)) return primitiveTypeOf(value.script, node) === 'string';
  return nodes.isMember(node.callee) && GIVES_TEXT.test(nodes.calleeName(node) ?? '');
}

/** In an optional chain, a missing receiver must still end the chain. */
function optionalCall(script: Script, call: t.Node, replacement: Code): Edit[] {
  const editor = editorOf(script);
  const edits = [editor.replace(call, replacement)];
  const next = parentOf(script, call);
  if (next?.type !== 'OptionalMemberExpression' || next.object !== call || next.optional)
    return edits;
  const link = next.computed
    ? code`${call}?.[${next.property}]`
    : code`${call}?.${script.source(next.property)}`;
  return [...edits, editor.replace(next, link)];
}

function doubtAbout(
  context: ScriptContext,
  member: nodes.MemberNode,
  members: nodes.MemberNode[],
): string | undefined {
  const { script, home, project } = context;
  const method = nodes.keyName(member) ?? '';
  const isProbed = members.some((other) => {
    const call = parentOf(script, other);
    const isCalled = nodes.isCall(call) && call.callee === other && !call.optional;
    return (
      !isCalled &&
      script.source(other).replaceAll('?.', '.') === script.source(member).replaceAll('?.', '.')
    );
  });
  if (isProbed) return `The code tests whether \`${method}\` is there.`;
  if (isText(context, member.object)) return undefined;
  const own = ownMethod(home, method);
  if (own) return `${project.relative(own.path)} defines a \`${method}\` too.`;
  const isImported = member.object.type === 'Identifier' && originOf(script, member.object)?.module;
  return isImported ? `\`${method}\` is called on an import that may be no string.` : undefined;
}

function usageAt(
  context: ScriptContext,
  member: nodes.MemberNode,
  members: nodes.MemberNode[],
): Found[] {
  const { script, home, project } = context;
  const method = nodes.keyName(member) ?? '';
  const at = spanOf(member.property).start;
  const call = parentOf(script, member);
  const receiver = nodes.unwrap(member.object);
  const isCalled = nodes.isCall(call) && call.callee === member;
  const isBorrowed = nodes.dottedName(receiver) === 'String.prototype';
  if (isBorrowed && call?.type !== 'AssignmentExpression' && !ownMethod(home, method))
    return [manual(at, 'unknown-receiver', `\`String.prototype.${method}\` is used as a value.`)];
  if (!isCalled || receiver.type === 'Super' || isWrapper(script, receiver)) return [];
  if (receiver.type === 'ThisExpression' && !script.text.includes('String.prototype')) return [];
  if (emberPath(script, receiver) === 'String' || originOf(script, receiver)?.path.length === 0)
    return [];
  const module = MODULES.get(method);
  // Only `loc` takes arguments, so a call with some is of another function.
  if (
    module
      ? call.arguments.length > 0
      : call.arguments.length > 0 && originOf(script, receiver)?.module
  )
    return [];
  const dependencies = [home, home.host() ?? home].flatMap((each) => each.dependencyNames());
  if (
    module === 'ember-inflector' &&
    !dependencies.some((name) => /^ember-(inflector|data)$/.test(name))
  )
    return [];

  const own = ownMethod(home, method);
  if (own?.isOnPrototype)
    return [kept(at, 'not-embers', `${project.relative(own.path)} defines \`${method}\`.`)];
  if (areExtensionsOff(home, 'String'))
    return [kept(at, 'not-embers', 'The app has turned string extensions off.')];
  const doubt = doubtAbout(context, member, members);
  if (doubt) return [manual(at, 'unknown-receiver', doubt)];
  if (!module) {
    const usage = manual(at, 'no-replacement', 'Ember 4 has no `loc`.');
    return [{ ...usage, deprecation: 'ember-string.loc' }];
  }
  const editor = editorOf(script);
  const fn = emberFunction(script, module, method, call);
  const guard =
    call.type === 'OptionalCallExpression' ? standIn(context, 'ifPresent', call) : undefined;
  const edits = guard
    ? optionalCall(script, call, code`${guard.imported}(${member.object}, ${fn})`)
    : [editor.replace(call, code`${fn}(${member.object})`)];
  if (module === 'ember-inflector' && !dependencies.includes(module))
    context.notice(
      'ember-inflector is now imported, and comes with ember-data. Add it to package.json before you move to an ember-data without it.',
    );
  // Until Ember 4 the package would hide Ember's own module, which has more in it.
  const needsPackage = module === '@ember/string' && home.targetVersion.atLeast('4.0');
  const usage = fixed(at, `\`.${method}()\` → \`${method}()\` from ${module}`, edits);
  const packageEdits = needsPackage ? stringPackageEdits(context) : [];
  return [{ ...usage, fileEdits: [...(guard?.fileEdits ?? []), ...packageEdits] }];
}

export function stringExtensionUsages(context: ScriptContext): Found[] {
  const { script } = context;
  const members = [
    ...findNodes(script, 'MemberExpression'),
    ...findNodes(script, 'OptionalMemberExpression'),
  ].filter((member) => STRING_METHODS.includes(nodes.keyName(member) ?? ''));
  return members
    .flatMap((member) => usageAt(context, member, members))
    .map((usage) => ({ deprecation: STRING_DEPRECATION, ...usage }));
}
