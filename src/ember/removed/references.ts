// The places where a script uses one of Ember's removed exports, however it got hold of it.
import type * as t from '@babel/types';
import type { Edit } from '../../core/edits.js';
import { editorOf } from '../../syntax/script/editor.js';
import { code, type Hole } from '../../syntax/script/editor/code.js';
import { isCall, unwrap, type CallNode } from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import { bindingAt, findNodes, parentOf } from '../../syntax/script/query.js';
import { listItemSpans, removeCode } from '../../syntax/script/removal.js';
import { usesOf } from '../../syntax/script/renames.js';
import type { Script } from '../../syntax/script/script.js';
import { emberPath } from '../namespace.js';

/** Each by its name in the `Ember` namespace, with its module and export. */
const EXPORTS = {
  getWithDefault: '@ember/object getWithDefault',
  assign: '@ember/polyfills assign',
  merge: '@ember/polyfills merge',
  tryInvoke: '@ember/utils tryInvoke',
  aliasMethod: '@ember/object aliasMethod',
  Error: '@ember/error default',
};

export type RemovedName = keyof typeof EXPORTS;
const NAMES = Object.keys(EXPORTS) as RemovedName[];

export interface Reference {
  name: RemovedName;
  node: t.Node;
  /** The call of which it is the callee. */
  call?: CallNode;
}

/** An import or a destructured property, with the uses of the variable that it declares. */
export interface Declaration {
  name: RemovedName;
  node: t.Node;
  local: string;
  isExported: boolean;
  references: Reference[];
}

export function removedExport(module: string, name: string): RemovedName | undefined {
  return NAMES.find((each) => EXPORTS[each] === `${module} ${name}`);
}

export function removedName(script: Script, node: t.Node): RemovedName | undefined {
  const path = emberPath(script, node);
  if (path !== undefined) return NAMES.find((each) => each === path);
  const origin = originOf(script, node);
  return origin?.module ? removedExport(origin.module, origin.path.join('.')) : undefined;
}

function referenceAt(script: Script, name: RemovedName, node: t.Node): Reference {
  const parent = parentOf(script, node);
  return {
    name,
    node,
    call: isCall(parent) && unwrap(parent.callee) === node ? parent : undefined,
  };
}

/** `Ember.merge`, or `polyfills.merge` of a namespace import. */
export function memberReferences(script: Script): Reference[] {
  return findNodes(script, 'MemberExpression').flatMap((node) => {
    const name = removedName(script, node);
    return name ? referenceAt(script, name, node) : [];
  });
}

export function declarationsIn(script: Script): Declaration[] {
  const declaring = [
    ...[
      ...findNodes(script, 'ImportSpecifier'),
      ...findNodes(script, 'ImportDefaultSpecifier'),
    ].map((node) => ({ node, id: node.local })),
    ...findNodes(script, 'ObjectProperty')
      .filter((node) => parentOf(script, node)?.type === 'ObjectPattern')
      .map((node) => ({ node, id: node.value })),
  ];
  return declaring.flatMap(({ node, id }): Declaration[] => {
    if (id.type !== 'Identifier') return [];
    const name = removedName(script, id);
    const binding = name && bindingAt(script, id, id.name);
    if (!name || !binding) return [];
    const uses = usesOf(binding);
    const isExported =
      binding.path.parentPath?.parent.type === 'ExportNamedDeclaration' ||
      uses.some(({ parent }) => parent.type === 'ExportSpecifier');
    const references = uses.map((use) => referenceAt(script, name, use.node));
    return [{ name, node, local: id.name, isExported, references }];
  });
}

/** Also where the reference is a shorthand property. */
export function replaceReference(script: Script, node: t.Node, replacement: Hole): Edit {
  const parent = parentOf(script, node);
  return parent?.type === 'ObjectProperty' && parent.shorthand
    ? editorOf(script).replace(parent, code`${script.source(node)}: ${replacement}`)
    : editorOf(script).replace(node, replacement);
}

/** Takes properties out of a pattern, and the statement with them if nothing else is left in it. */
export function removeDestructured(
  script: Script,
  pattern: t.ObjectPattern,
  properties: t.Node[],
): Edit[] {
  const declarator = parentOf(script, pattern);
  const statement = declarator && parentOf(script, declarator);
  if (
    properties.length === pattern.properties.length &&
    statement?.type === 'VariableDeclaration'
  ) {
    return statement.declarations.length === 1
      ? [editorOf(script).removeStatement(statement)]
      : [editorOf(script).replace(pattern, '{}')];
  }
  return removeCode(script, listItemSpans(script, pattern.properties, properties));
}
