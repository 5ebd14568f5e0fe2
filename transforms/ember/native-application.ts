// From Ember 7.2 `Engine` has `Resolver` as a class field, which hides the one that `extend` gets.
import type * as t from '@babel/types';
import { contains, replace, type Edit } from '../../src/core/edits.js';
import { fixed, manual, type Usage } from '../../src/core/usage.js';
import { emberPath } from '../../src/ember/namespace.js';
import { isAppScript } from '../../src/ember/project/app-script.js';
import { hasOlderTool } from '../../src/ember/project/build-tools.js';
import { scriptTransform, type ScriptContext } from '../../src/ember/script-transform.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { editorOf } from '../../src/syntax/script/editor.js';
import * as nodes from '../../src/syntax/script/nodes.js';
import { originOf } from '../../src/syntax/script/origins.js';
import { bindingAt, findNodes, parentOf } from '../../src/syntax/script/query.js';
import { nextToken } from '../../src/syntax/script/removal.js';
import { spanOf, type Script } from '../../src/syntax/script/script.js';

const reasons = {
  'classic-application':
    'Write a native class with the field `Resolver = Resolver`, as the blueprint does.',
  'build-too-old': 'Upgrade to ember-cli-babel 7.7 or later, and run again.',
  ...EMBER_TOO_OLD,
};

interface Subclass {
  call: t.CallExpression;
  parent: t.Node;
  body: t.ObjectExpression;
  kind: string;
}

function subclassAt(script: Script, call: t.CallExpression): Subclass | undefined {
  const { callee } = call;
  if (!nodes.isMember(callee) || nodes.keyName(callee) !== 'extend') return undefined;
  const body = call.arguments.find((each) => nodes.propertyValue(each, 'Resolver'));
  if (body?.type !== 'ObjectExpression') return undefined;
  const origin = originOf(script, callee.object);
  const name = emberPath(script, callee.object) ?? `${origin?.module} ${origin?.path.join('.')}`;
  const parent = callee.object;
  if (/^(Application|@ember\/application default)$/.test(name))
    return { call, parent, body, kind: 'App' };
  const isEngine = /^(Engine|(@ember|ember-engines)\/engine default)$/.test(name);
  return isEngine ? { call, parent, body, kind: 'Engine' } : undefined;
}

/** A field's value is computed for each instance, and gets none of Ember's treatment of macros. */
function isPlainValue(value: t.Node): boolean {
  return !nodes.someNode(
    value,
    (node) => nodes.isCall(node) || /^(This|New|Await|TaggedTemplate)Expression$/.test(node.type),
  );
}

/** The edits that make a class member of a property, where it has that form. */
function memberEdits(script: Script, member: t.Node): Edit[] | undefined {
  const editor = editorOf(script);
  const name = nodes.keyName(member);
  const value = nodes.memberValue(member);
  if (!name || !value || /^(constructor|actions|(concatenated|merged)Properties)$/.test(name))
    return undefined;
  const { start, end } = spanOf(member);
  const next = nextToken(script, end);
  const comma = script.text[next] === ',' ? [{ start: next, end: next + 1, text: '' }] : [];
  if (value.type === 'ObjectMethod' || (value.type === 'FunctionExpression' && !value.id)) {
    const supers = findNodes(script, 'MemberExpression').filter(
      (node) => contains({ start, end }, spanOf(node)) && nodes.keyName(node) === '_super',
    );
    const isNative = (node: t.Node): boolean =>
      name === 'init' && value.body.body.some((each) => isCallOf(each, node));
    if (!supers.every(isNative)) return undefined;
    const method = value === member ? [] : [editor.replace(member, editor.methodOf(value, name))];
    if (method.length > 0 && supers.length > 0) return undefined;
    return [...method, ...supers.map((node) => replace(spanOf(node), 'super.init')), ...comma];
  }
  if (member.type !== 'ObjectProperty' || member.computed || !isPlainValue(value)) return undefined;
  const semicolon = editor.style.semicolons ? ';' : '';
  const between = {
    start: spanOf(member.key).end,
    end: nextToken(script, spanOf(member.key).end) + 1,
  };
  const tail = { start: end, end, text: (member.shorthand ? ` = ${name}` : '') + semicolon };
  if (!member.shorthand && script.text.slice(between.start, between.end).trim() !== ':') return;
  return [...(member.shorthand ? [] : [{ ...between, text: ' =' }]), tail, ...comma];
}

function isCallOf(statement: t.Statement, callee: t.Node): boolean {
  const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  return nodes.isCall(call) && call.callee === callee;
}

interface Declaration {
  /** What the class takes the place of. */
  statement: t.Node;
  head: string;
  removed: t.Node[];
}

/** `const App = …`, `let App; App = …` and `export default …`, at the top of the file. */
function declarationOf(script: Script, { call, kind }: Subclass): Declaration | undefined {
  const { body } = script.ast.program;
  const holder = parentOf(script, call);
  if (holder?.type === 'ExportDefaultDeclaration') {
    const name = editorOf(script).freeName(kind === 'App' ? kind : 'AppEngine');
    return { statement: holder, head: `export default class ${name}`, removed: [] };
  }
  const isAssigned = holder?.type === 'AssignmentExpression' && holder.operator === '=';
  const id = isAssigned ? holder.left : holder?.type === 'VariableDeclarator' && holder.id;
  const statement = body.find((each) => holder && each === parentOf(script, holder));
  if (!id || id.type !== 'Identifier' || !statement) return undefined;
  const binding = bindingAt(script, call, id.name);
  const declared = binding?.path.parent;
  if (!binding || declared?.type !== 'VariableDeclaration' || declared.declarations.length > 1)
    return undefined;
  const isUsedEarly = binding.referencePaths.some(
    ({ node }) => spanOf(node).start < spanOf(call).start,
  );
  const hasOtherValue =
    binding.constantViolations.length > Number(isAssigned) ||
    (isAssigned && (declared.declarations[0]?.init || !body.includes(declared)));
  if (isUsedEarly || hasOtherValue) return undefined;
  const exported = body.find(
    (each) =>
      each.type === 'ExportDefaultDeclaration' &&
      nodes.dottedName(each.declaration) === id.name &&
      !each.leadingComments,
  );
  return {
    statement,
    head: `${exported ? 'export default ' : ''}class ${id.name}`,
    removed: [isAssigned ? declared : [], exported ?? []].flat(),
  };
}

function rewrite({ script, home }: ScriptContext, subclass: Subclass): Usage<keyof typeof reasons> {
  const { call, parent, body } = subclass;
  const at = spanOf(call).start;
  const listed = (why: string): Usage<'classic-application'> =>
    manual(
      at,
      'classic-application',
      `Ember 7.2 ignores a \`Resolver\` given to \`extend\`, and ${why}.`,
    );
  const declaration = declarationOf(script, subclass);
  if (!declaration) return listed('this class is not declared once at the top of its file');
  if (body !== call.arguments.at(-1)) return listed('a mixin follows its body');
  const { statement, head, removed } = declaration;
  const name = head.replace(/.* /, '');
  if (
    new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}\\.(reopen|extend)\\(`).test(script.text)
  )
    return listed('a field would hide what `reopen` or `extend` sets later');
  const members = body.properties.map((member) => memberEdits(script, member));
  const odd = body.properties.find((_, index) => !members[index]);
  if (odd) return listed(`\`${nodes.keyName(odd) ?? '...'}\` has no exact form in a native class`);
  const hasLooseComment = script.ast.comments?.some(
    (each) => contains(spanOf(statement), spanOf(each)) && !contains(spanOf(body), spanOf(each)),
  );
  if (hasLooseComment) return listed('a comment in its head would be lost');
  // Ember 4 itself needs a newer ember-cli-babel than that.
  if (!home.targetVersion.atLeast('4.0') && hasOlderTool(home, 'ember-cli-babel', '7.7'))
    return manual(at, 'build-too-old', 'A class field needs ember-cli-babel 7.7.');

  const editor = editorOf(script);
  const mixins = call.arguments.slice(0, -1).map((each) => script.source(each));
  const base = script.source(parent) + (mixins.length > 0 ? `.extend(${mixins.join(', ')})` : '');
  const [whole, inner] = [spanOf(statement), spanOf(body)];
  return (
    needsNewerEmber(home, 'class App extends Application', at, 'A native class') ??
    fixed(at, '`extend({ Resolver })` → a native class', [
      { start: whole.start, end: inner.start, text: `${head} extends ${base} ` },
      ...members.flatMap((edits) => edits ?? []),
      { start: inner.end, end: whole.end, text: '' },
      ...removed.map((each) => editor.removeStatement(each)),
    ])
  );
}

export default scriptTransform({
  name: 'native-application',
  summary: 'Application.extend({ Resolver }) → a native class',
  deprecations: ['application.resolver-in-extend'],
  isDefault: true,
  reasons,
  trigger: /\.extend\([^]*\bResolver\b/,
  suits: ({ home, file }) => isAppScript(home, file.path),
  findInScript: (context) =>
    findNodes(context.script, 'CallExpression')
      .flatMap((call) => subclassAt(context.script, call) ?? [])
      .map((subclass) => rewrite(context, subclass)),
});
