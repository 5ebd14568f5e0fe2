// How a class takes its own template as `layout`, and the edits that end that.
import type * as t from '@babel/types';
import type { Edit } from '../../core/edits.js';
import { editorOf } from '../../syntax/script/editor.js';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt, findNodes, parentOf } from '../../syntax/script/query.js';
import { removeCode } from '../../syntax/script/removal.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { classOf } from '../classes/classes.js';
import { resolveImport } from '../project/imports.js';
import type { Candidate } from './candidates.js';

export interface OwnLayout {
  /** Empty where the class does not name its template. */
  edits: Edit[];
  /** The script uses the template in some other way too. */
  isShared: boolean;
}

/** The edits that remove `@layout(template)`, if that is what holds the reference. */
function withoutDecorator(script: Script, reference: t.Node): Edit[] | undefined {
  const call = parentOf(script, reference);
  const decorator = call && parentOf(script, call);
  if (!nodes.isCall(call) || decorator?.type !== 'Decorator' || call.arguments.length > 1)
    return undefined;
  const local = nodes.dottedName(call.callee) ?? '';
  const imported = script.imports.get(local);
  if (imported?.name !== 'layout' || imported.source !== '@ember-decorators/component')
    return undefined;
  return [...removeCode(script, [spanOf(decorator)]), editorOf(script).dropImportIfUnused(local)];
}

export function ownLayout({ home, script: path, template, name }: Candidate): OwnLayout {
  const { project } = home;
  const script = path === undefined ? undefined : project.files.script(path);
  if (!script) return { edits: [], isShared: false };
  const editor = editorOf(script);
  const { members, lineage } = classOf(project, script.path);
  const own = (key: string): t.Node | undefined =>
    members.get(key)?.find((member) => member.script === script)?.node;
  const [layout, layoutName] = [own('layout'), own('layoutName')];
  const edits: Edit[] = [];
  let isShared = false;
  if (layoutName && nodes.stringValue(nodes.memberValue(layoutName)) === `components/${name}`)
    edits.push(editor.removeMember(layoutName));
  for (const [local, { source }] of script.imports) {
    if (resolveImport(project, script.path, source) !== template) continue;
    const binding = bindingAt(script, lineage[0]?.node ?? script.ast.program, local);
    // Babel's scopes can miss a reference in a class decorator.
    const inDecorators = findNodes(script, 'Decorator').flatMap(({ expression }) =>
      nodes.isCall(expression)
        ? expression.arguments.filter((each) => nodes.dottedName(each) === local)
        : [],
    );
    const references = (binding?.referencePaths ?? []).map(({ node }) => node);
    for (const node of new Set([...references, ...inDecorators])) {
      const removal =
        layout && nodes.memberValue(layout) === node
          ? [editor.removeMember(layout)]
          : withoutDecorator(script, node);
      if (removal) edits.push(...removal);
      else isShared = true;
    }
    edits.push(editor.removeImport(local));
  }
  return { edits, isShared };
}
