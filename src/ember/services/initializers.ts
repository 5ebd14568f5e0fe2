// Takes statements out of an initializer, and the initializer away once nothing is left of it.
import type * as t from '@babel/types';
import type { FileEdit } from '../../core/usage.js';
import { editorOf } from '../../syntax/script/editor.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { resolveExport } from '../classes/modules.js';
import { importersOf, runningScripts, scriptsMatching } from '../classes/scripts.js';
import { addonsOf } from '../project/addons.js';
import type { EmberPackage } from '../project/package.js';
import { editIn, isTestFile } from './declare.js';

/** Whether the file would hold nothing but an initializer with an empty function. */
function isEmptied(script: Script, removed: t.Node[]): boolean {
  return !nodes.someNode(script.ast, (node) => {
    if (node.type === 'ImportDeclaration') return node.specifiers.length === 0;
    const acts = /^(Call|OptionalCall|New|Assignment|Update)Expression$|^ThrowStatement$/.test(
      node.type,
    );
    for (let each: t.Node | undefined = node; acts && each; each = parentOf(script, each))
      if (removed.includes(each)) return false;
    return acts;
  });
}

/** Other initializers may be ordered by this one, and through it by those that it names. */
function isOrderedBy(home: EmberPackage, script: Script, name: string): boolean {
  const paths = runningScripts(home).filter(
    (path) => path !== script.path && path.includes('initializers/'),
  );
  return scriptsMatching(home, paths, /\b(before|after)\b/).some((other) =>
    findNodes(other, 'ObjectProperty').some(
      (property) =>
        /^(before|after)$/.test(nodes.keyName(property) ?? '') &&
        nodes.someNode(property.value, (node) => nodes.stringValue(node) === name),
    ),
  );
}

function deletions(home: EmberPackage, script: Script, removed: t.Node[]): FileEdit[] | undefined {
  const { project } = home;
  const [, file] = /\/app\/((?:instance-)?initializers\/.*)$/.exec(script.path) ?? [];
  if (!file || !isEmptied(script, removed)) return undefined;
  const exported = resolveExport(project, script.path, 'default');
  const object = typeof exported === 'string' ? undefined : exported.node;
  const name = nodes.stringValue(nodes.propertyValue(object, 'name'));
  const links = ['before', 'after'].every((key) => nodes.propertyValue(object, key));
  // An addon's initializer of the same file name would come back to life.
  const hidesAnother = addonsOf(home).found.some(
    ({ root }) =>
      `${root}/app/${file}` !== script.path && project.files.isFile(`${root}/app/${file}`),
  );
  const importers = importersOf(home, script.path);
  const isItsTest = (path: string): boolean =>
    isTestFile(home, path) && path.includes('initializers/');
  if (
    !name ||
    links ||
    hidesAnother ||
    isOrderedBy(home, script, name) ||
    !importers.every(isItsTest)
  )
    return undefined;
  return [script.path, ...new Set(importers)].map((path) => ({ kind: 'delete', path }));
}

export function removeStatements(
  home: EmberPackage,
  script: Script,
  statements: t.Node[],
): FileEdit[] {
  const editor = editorOf(script);
  return (
    deletions(home, script, statements) ?? [
      editIn(script, ...statements.map((each) => editor.removeStatement(each))),
    ]
  );
}
