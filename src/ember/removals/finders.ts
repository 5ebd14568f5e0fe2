// The questions that the rows of `removals-report` ask of a script.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import { bindingAt, findNodes, parentOf } from '../../syntax/script/query.js';
import { importedName, type Script } from '../../syntax/script/script.js';
import { memberAround, wholeClass, wholeClassAt, withHeirs } from '../classes/whole-class.js';
import { IMPORT_FROM_EMBER } from '../deprecations.js';
import { isDue } from '../goal.js';
import { emberMembers, emberPath } from '../namespace.js';
import type { Row } from '../report-rows.js';
import type { ScriptContext } from '../script-transform.js';

export type Finder = (context: ScriptContext) => t.Node[];
export type RemovalRow = Row<Finder>;

/** `Ember.copy` for a member of the namespace, `@ember/string.loc` for an export. */
export function fullName(script: Script, node: t.Node): string {
  const path = emberPath(script, node);
  if (path !== undefined) return `Ember.${path}`;
  const origin = originOf(script, node);
  return origin?.module ? [origin.module, ...origin.path].join('.') : '';
}

/** Each import and re-export of one of Ember's exports, by its full name. */
const takenExports = memoizeWeakly((script: Script) =>
  script.ast.program.body.flatMap((statement): { name: string; node: t.Node }[] => {
    if (statement.type === 'ImportDeclaration')
      return statement.specifiers.map((node) => ({
        name: `${statement.source.value}.${importedName(node)}`,
        node,
      }));
    if (statement.type !== 'ExportNamedDeclaration' || !statement.source) return [];
    const { value } = statement.source;
    return statement.specifiers.flatMap((node) =>
      node.type === 'ExportSpecifier' ? { name: `${value}.${node.local.name}`, node } : [],
    );
  }),
);

/** `ember-imports` lists what is left of the namespace, once the namespace itself is due. */
function isListedAsNamespace(context: ScriptContext, node: t.Node): boolean {
  const { script, home, isSweep, runs } = context;
  if (!isSweep || !runs('ember-imports') || !home.targetVersion.atLeast('2.0')) return false;
  const isImported = nodes.isMember(node)
    ? originOf(script, node)?.module === 'ember'
    : [...script.imports.values()].some(({ source }) => source === 'ember');
  return isDue(context, isImported ? IMPORT_FROM_EMBER : 'ember-global');
}

/** Each place that takes an export or a member of the namespace whose full name matches. */
export const importsOf =
  (pattern: RegExp): Finder =>
  (context) => {
    const { script } = context;
    const offNamespace = emberMembers(script)
      .filter(
        ({ path, node }) => pattern.test(`Ember.${path}`) && !isListedAsNamespace(context, node),
      )
      .map(({ node }) => node);
    const offModule = findNodes(script, 'MemberExpression').filter(
      (node) =>
        node.object.type === 'Identifier' &&
        script.imports.get(node.object.name)?.name === '*' &&
        emberPath(script, node) === undefined &&
        pattern.test(fullName(script, node)),
    );
    const taken = takenExports(script).filter(({ name }) => pattern.test(name));
    return [...taken.map(({ node }) => node), ...offNamespace, ...offModule];
  };

/** Like `importsOf`, but an import gives way to its uses, since each needs a change. */
export const usesOf =
  (pattern: RegExp): Finder =>
  (context) =>
    importsOf(pattern)(context).flatMap((node): t.Node[] => {
      if (node.type !== 'ImportSpecifier' && node.type !== 'ImportDefaultSpecifier') return [node];
      const uses = bindingAt(context.script, node, node.local.name)?.referencePaths ?? [];
      return uses.length > 0 ? uses.map((use) => use.node) : [node];
    });

export function callsIn(script: Script): nodes.CallNode[] {
  return [...findNodes(script, 'CallExpression'), ...findNodes(script, 'OptionalCallExpression')];
}

type CallTest = (call: nodes.CallNode, context: ScriptContext) => unknown;

/** Calls of the function whose full name matches. */
export const functionCalls =
  (pattern: RegExp, test: CallTest = () => true): Finder =>
  (context) =>
    callsIn(context.script).filter(
      (call) => test(call, context) && pattern.test(fullName(context.script, call.callee)),
    );

/** The name in each call of a method whose name matches. */
export const methodCalls =
  (pattern: RegExp, test: CallTest = () => true): Finder =>
  (context) =>
    callsIn(context.script).flatMap((call) => {
      const callee = nodes.unwrap(call.callee);
      const isMatch = nodes.isMember(callee) && pattern.test(nodes.keyName(callee) ?? '');
      return isMatch && test(call, context) ? callee.property : [];
    });

export function receiverOf(call: nodes.CallNode): t.Node | undefined {
  const callee = nodes.unwrap(call.callee);
  return nodes.isMember(callee) ? nodes.unwrap(callee.object) : undefined;
}

const ROOTS = {
  component: ['Component'],
  route: ['Route'],
  router: ['Router', '@ember/routing/router', 'ember-router'],
};
export type ClassKind = keyof typeof ROOTS;

/** Whether `node` stands in a class of this kind, or in a mixin of one. A component is classic. */
export function isIn(kind: ClassKind, node: t.Node, { script, home }: ScriptContext): boolean {
  const definition = memberAround({ script, node })?.definition;
  if (!definition) return false;
  const own = wholeClass(home, definition);
  const isMixin = nodes.isCall(definition.node) && nodes.calleeName(definition.node) === 'create';
  const classes = isMixin ? [own, ...withHeirs(wholeClassAt(home, script.path))] : [own];
  const isKind = classes.some(({ roots, externals }) =>
    ROOTS[kind].some((root) => roots.has(root) || externals.includes(root)),
  );
  // Where a parent cannot be read, the file's place tells.
  return isKind || (own.base === undefined && home.moduleAt(script.path)?.type === kind);
}

/** The key of each member of a class of this kind whose name matches. */
export const membersOf =
  (kind: ClassKind, pattern: RegExp): Finder =>
  (context) => {
    const { script } = context;
    return (['ObjectProperty', 'ObjectMethod', 'ClassProperty', 'ClassMethod'] as const)
      .flatMap((type) => findNodes(script, type))
      .filter((node) => pattern.test(nodes.keyName(node) ?? ''))
      .filter(
        (node) => memberAround({ script, node })?.member === node && isIn(kind, node, context),
      )
      .map(({ key }) => key);
  };

/** The strings that a call takes directly, as `get` and `computed` take their keys. */
export function stringArguments(script: Script, pattern: RegExp): t.StringLiteral[] {
  return findNodes(script, 'StringLiteral').filter(
    (node) => pattern.test(node.value) && nodes.isCall(parentOf(script, node)),
  );
}

export function membersNamed(script: Script, pattern: RegExp): nodes.MemberNode[] {
  return [
    ...findNodes(script, 'MemberExpression'),
    ...findNodes(script, 'OptionalMemberExpression'),
  ].filter((node) => pattern.test(nodes.keyName(node) ?? ''));
}
