// Where a script names the `Ember` namespace, or an import that is one of its members.
import type * as t from '@babel/types';
import { mentionsOf } from '../../syntax/script/editor/names.js';
import { dottedName, isMember, keyName } from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import { bindingAt, findNodes, mayBeDeclared, parentOf } from '../../syntax/script/query.js';
import { importedName, type Script } from '../../syntax/script/script.js';

export interface Root {
  node: t.Node;
  /** The member that it stands for; `''` for the namespace itself. */
  path: string;
  from: 'global' | 'ember' | 'module';
}

export type Specifier = t.ImportDeclaration['specifiers'][number];

/** Every import specifier, with the module and the export that it names. */
export function specifiersOf(script: Script): { node: Specifier; module: string; name: string }[] {
  return findNodes(script, 'ImportDeclaration').flatMap(({ source, specifiers }) =>
    specifiers.map((node) => ({ node, module: source.value, name: importedName(node) })),
  );
}

/** The uses of the variable that `declared` declares. Unlike Babel's list, it has those in types. */
export function referencesTo(script: Script, declared: t.Identifier): t.Node[] {
  const isImport = parentOf(script, declared)?.type.startsWith('Import');
  return mentionsOf(script, declared.name).filter((node) => {
    if (node.start === declared.start) return false;
    if (isImport && !mayBeDeclared(script, declared.name)) return true;
    const binding = bindingAt(script, node, declared.name);
    // A variable neither is nor hides a type.
    if (namesType(script, node)) return isImport;
    return binding ? binding.identifier === declared : isImport;
  });
}

function namesType(script: Script, node: t.Node): boolean {
  const parent = parentOf(script, node);
  if (parent?.type === 'TSQualifiedName') return namesType(script, parent);
  return /^TS(TypeReference|ExpressionWithTypeArguments)$/.test(parent?.type ?? '');
}

export function isInType(script: Script, node: t.Node): boolean {
  const parent = parentOf(script, node);
  if (parent?.type === 'TSQualifiedName') return isInType(script, parent);
  return parent?.type === 'TSTypeQuery' || namesType(script, node);
}

/** The member that `node` is the object of, in an expression or a type. */
export function memberAbove(script: Script, node: t.Node): { node: t.Node; key?: string } | null {
  const parent = parentOf(script, node);
  if (isMember(parent) && parent.object === node) return { node: parent, key: keyName(parent) };
  const isQualified = parent?.type === 'TSQualifiedName' && parent.left === node;
  return isQualified ? { node: parent, key: parent.right.name } : null;
}

/** `node` with the TypeScript assertions around it. */
export function withAssertions(script: Script, node: t.Node): t.Node {
  const parent = parentOf(script, node);
  const isAssertion = /^TS((As|Satisfies|NonNull)Expression|TypeAssertion)$/;
  return parent && isAssertion.test(parent.type) ? withAssertions(script, parent) : node;
}

export function isWritten(script: Script, node: t.Node): boolean {
  const target = withAssertions(script, node);
  const parent = parentOf(script, target);
  if (!parent) return false;
  if (/^(Assignment(Expression|Pattern)|For(In|Of)Statement)$/.test(parent.type))
    return 'left' in parent && parent.left === target;
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
  if (parent.type === 'ObjectProperty')
    return parent.value === target && parentOf(script, parent)?.type === 'ObjectPattern';
  return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
}

const WINDOW = /^(window|self|globalThis)$/;

function globalRoots(script: Script): t.Node[] {
  const isWindow = (node: t.Node | null | undefined): boolean => {
    const origin = node && originOf(script, node);
    return Boolean(origin && !origin.module && WINDOW.test(origin.path.join('.')));
  };
  const isEmber = (node: t.Node): boolean => /^Em(ber)?$/.test(keyName(node) ?? '');
  const names = ['Ember', 'Em'].flatMap((name) =>
    script.imports.has(name)
      ? []
      : mentionsOf(script, name).filter(
          (node) => !bindingAt(script, node, name) && !declaresType(script, node),
        ),
  );
  const members = [
    ...findNodes(script, 'MemberExpression'),
    ...findNodes(script, 'OptionalMemberExpression'),
  ].filter((node) => isEmber(node) && isWindow(node.object));
  const destructured = findNodes(script, 'VariableDeclarator').flatMap(({ id, init }) =>
    id.type === 'ObjectPattern' && id.properties.some(isEmber) && isWindow(init)
      ? id.properties.filter(isEmber)
      : [],
  );
  // Code that sets the global does not need Ember to.
  return [...names, ...members].filter((node) => !isWritten(script, node)).concat(destructured);
}

function declaresType(script: Script, node: t.Node): boolean {
  const parent = parentOf(script, node);
  return parent !== undefined && 'id' in parent && parent.id === node;
}

/** The uses of one export, by its own import or through `import * as`. */
export function usesOfExport(script: Script, module: string, name: string): t.Node[] {
  return specifiersOf(script)
    .filter((each) => each.module === module && (each.name === name || each.name === '*'))
    .flatMap((each) => {
      const references = referencesTo(script, each.node.local);
      if (each.name === name) return references;
      return references.flatMap((node) => {
        const member = memberAbove(script, node);
        return member?.key === name ? member.node : [];
      });
    });
}

/** The uses of `import * as Ember` that pass over `default`, and of `require('ember').default`. */
function looseRoots(script: Script): t.Node[] {
  const whole = specifiersOf(script)
    .filter(({ module, name }) => module === 'ember' && name === '*')
    .flatMap(({ node }) => referencesTo(script, node.local))
    .filter((node) => memberAbove(script, node)?.key !== 'default');
  const required = findNodes(script, 'CallExpression')
    .filter((call) => dottedName(call.callee) === 'require')
    .filter((call) => originOf(script, call)?.module === 'ember')
    .map((call) => {
      const member = memberAbove(script, call);
      return member?.key === 'default' ? member.node : call;
    });
  return [...whole, ...required];
}

export function emberRoots(script: Script): Root[] {
  const imported = [...usesOfExport(script, 'ember', 'default'), ...looseRoots(script)];
  return [
    ...globalRoots(script).map((node): Root => ({ node, path: '', from: 'global' })),
    ...imported.map((node): Root => ({ node, path: '', from: 'ember' })),
  ];
}
