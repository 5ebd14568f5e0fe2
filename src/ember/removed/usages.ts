// Puts the rewrites of the removed functions together with the removal of what declares them.
import type * as t from '@babel/types';
import { fixed, manual, type Usage } from '../../core/usage.js';
import { editorOf } from '../../syntax/script/editor.js';
import { code } from '../../syntax/script/editor/code.js';
import { isCall, keyName } from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import { findNodes, parentOf } from '../../syntax/script/query.js';
import { spanOf } from '../../syntax/script/script.js';
import { emberPath } from '../namespace.js';
import type { ScriptContext } from '../script-transform.js';
import { REMOVED, withoutDefault } from './functions.js';
import { ownMethod } from './own-methods.js';
import {
  declarationsIn,
  memberReferences,
  removeDestructured,
  removedExport,
  type Declaration,
  type Reference,
  type RemovedName,
} from './references.js';
import { standIn } from './stand-ins.js';

type Found = Usage<'inexact' | 'exported' | 'unknown-receiver'>;

function rewrite(context: ScriptContext, reference: Reference): Found {
  const { deprecation, rewrite } = REMOVED[reference.name];
  const { script } = context;
  const parent = parentOf(script, reference.node);
  const usage =
    parent?.type === 'AssignmentExpression' && parent.left === reference.node
      ? manual(spanOf(reference.node).start, 'inexact', `\`${reference.name}\` is replaced here.`)
      : rewrite(context, reference);
  return { ...usage, deprecation };
}

function exported(node: t.Node, name: RemovedName): Found {
  const message = `Ember's \`${name}\` is exported from here.`;
  const { deprecation } = REMOVED[name];
  return { ...manual(spanOf(node).start, 'exported', message), deprecation };
}

function usesOfDeclared(context: ScriptContext, declared: Declaration): Found[] {
  const { name, node, local, isExported, references } = declared;
  if (isExported) return [exported(node, name)];
  if (references.length > 0) return references.map((each) => rewrite(context, each));
  const edits =
    node.type === 'ObjectProperty' ? [] : [editorOf(context.script).removeImport(local)];
  const { deprecation } = REMOVED[name];
  return [
    { ...fixed(spanOf(node).start, `The unused \`${local}\` is dropped`, edits), deprecation },
  ];
}

/** Imports drop by themselves. A destructured name goes once all its uses are rewritten. */
function declaredUsages(context: ScriptContext): Found[] {
  const { script } = context;
  const all = declarationsIn(script).map((declared) => ({
    node: declared.node,
    usages: usesOfDeclared(context, declared),
  }));
  for (const pattern of findNodes(script, 'ObjectPattern')) {
    const leaving = all.filter(
      ({ node, usages }) =>
        parentOf(script, node) === pattern && usages.every(({ status }) => status === 'fixed'),
    );
    const usages = leaving.flatMap((each) => each.usages);
    const properties = leaving.map(({ node }) => node);
    for (const usage of usages) usage.group = pattern;
    usages[0]?.edits?.push(...removeDestructured(script, pattern, properties));
  }
  return all.flatMap(({ usages }) => usages);
}

function reExports({ script }: ScriptContext): Found[] {
  return findNodes(script, 'ExportNamedDeclaration').flatMap(({ source, specifiers }) =>
    specifiers.flatMap((each) => {
      const name =
        source && each.type === 'ExportSpecifier' && removedExport(source.value, each.local.name);
      return name ? exported(each, name) : [];
    }),
  );
}

function methodUsage(
  context: ScriptContext,
  member: t.MemberExpression | t.OptionalMemberExpression,
): Found {
  const { script, home, project } = context;
  const at = spanOf(member.property).start;
  const call = parentOf(script, member);
  const own = ownMethod(home, 'getWithDefault');
  if (own)
    return manual(
      at,
      'unknown-receiver',
      `${project.relative(own.path)} defines a \`getWithDefault\` too.`,
    );
  const { object } = member;
  if (call?.type !== 'CallExpression' || call.callee !== member || object.type === 'Super')
    return manual(
      at,
      'inexact',
      isCall(call) && call.callee === member
        ? '`getWithDefault` is called through `?.` or `super`.'
        : 'The method `getWithDefault` is used as a value.',
    );
  const operands = [object, ...call.arguments];
  const plain = withoutDefault(script, call, operands);
  if (plain) return fixed(at, '`getWithDefault` → `get`', [plain]);
  const { imported: name, fileEdits } = standIn(context, 'getOrDefault', call);
  const editor = editorOf(script);
  const [first] = call.arguments;
  const isOnOwnLines = first && /\n/.test(script.text.slice(at, spanOf(first).start));
  // Arguments that stand on their own lines stay there.
  const edits =
    isOnOwnLines && /^(ThisExpression|Identifier)$/.test(object.type)
      ? [
          editor.replace(member, name),
          {
            start: spanOf(first).start,
            end: spanOf(first).start,
            text: `${script.source(object)},${/\s*$/.exec(script.text.slice(at, spanOf(first).start))?.[0] ?? ' '}`,
          },
        ]
      : [editor.replace(call, code`${name}(${operands})`)];
  return { ...fixed(at, '`getWithDefault` → the utility `getOrDefault`', edits), fileEdits };
}

function methodUsages(context: ScriptContext): Found[] {
  const { script } = context;
  const isNamespace = (object: t.Node): boolean =>
    emberPath(script, object) === '' || originOf(script, object)?.path.length === 0;
  return [
    ...findNodes(script, 'MemberExpression'),
    ...findNodes(script, 'OptionalMemberExpression'),
  ]
    .filter((member) => keyName(member) === 'getWithDefault' && !isNamespace(member.object))
    .map((member) => ({
      ...methodUsage(context, member),
      deprecation: REMOVED.getWithDefault.deprecation,
    }));
}

export function removedFunctionUsages(context: ScriptContext): Found[] {
  return [
    ...declaredUsages(context),
    ...memberReferences(context.script).map((each) => rewrite(context, each)),
    ...reExports(context),
    ...methodUsages(context),
  ];
}
