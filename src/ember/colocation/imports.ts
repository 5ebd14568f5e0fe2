// Mends the imports of a script that moves, and those inside it.
import type * as t from '@babel/types';
import { posix } from 'node:path';
import type { FileEdit } from '../../core/usage.js';
import { editorOf } from '../../syntax/script/editor.js';
import * as nodes from '../../syntax/script/nodes.js';
import type { Script } from '../../syntax/script/script.js';
import { familyScripts, scriptsMatching } from '../classes/scripts.js';
import { resolveImport } from '../project/imports.js';
import { isTemplatePath, withoutExtension } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';

export interface ScriptMove {
  from: string;
  to: string;
  tree: string;
}

function specifiersOf(script: Script): t.StringLiteral[] {
  const found: t.StringLiteral[] = [];
  nodes.walk(script.ast, (node) => {
    const isLoad =
      nodes.isCall(node) &&
      (node.callee.type === 'Import' || nodes.dottedName(node.callee) === 'require');
    const source = isLoad
      ? node.arguments[0]
      : node.type === 'TSImportType'
        ? node.argument
        : 'source' in node && node.source;
    if (source && source.type === 'StringLiteral') found.push(source);
  });
  return found;
}

const moduleId = (path: string, tree: string): string => withoutExtension(path).slice(tree.length);

/** The edits that each move needs, by the script's old path. Two moves may need the same edit. */
export function mendImports(app: EmberPackage, moves: ScriptMove[]): Map<string, FileEdit[]> {
  const { project } = app;
  const byPath = new Map(moves.map((move) => [move.from, move]));
  const needed = new Map(moves.map(({ from }): [string, FileEdit[]] => [from, []]));
  if (moves.length === 0) return needed;
  const scripts = new Set([
    ...scriptsMatching(app, familyScripts(app), /\/component(\.[jt]s)?['"]/),
    ...moves.flatMap(({ from }) => project.files.script(from) ?? []),
  ]);
  for (const script of scripts) {
    const { path } = script;
    const own = byPath.get(path);
    for (const literal of specifiersOf(script)) {
      const isRelative = literal.value.startsWith('.');
      const whole = isRelative ? posix.join(path, '..', literal.value) : literal.value;
      const resolved = resolveImport(project, path, literal.value);
      if (resolved && isTemplatePath(resolved) && posix.dirname(resolved) === posix.dirname(path))
        continue;
      const bare = withoutExtension(whole);
      // A test's relative import counts from the app's module name, and so leads to no file.
      const target = resolved
        ? byPath.get(resolved)
        : moves.find(
            ({ from, tree }) => isRelative && bare === posix.dirname(tree) + moduleId(from, tree),
          );
      if (!target && !(own && isRelative)) continue;
      const old = target && moduleId(target.from, target.tree);
      const moved =
        target && old && bare.endsWith(old)
          ? bare.slice(0, -old.length) + moduleId(target.to, target.tree)
          : whole;
      const folder = posix.dirname(own?.to ?? path);
      const full = isRelative
        ? posix.relative(folder, moved).replace(/^(?!\.\.(\/|$))/, './')
        : moved;
      const text = target ? full.replace(/(?<![./])\/index$/, '') : full;
      if (text === literal.value) continue;
      const editor = editorOf(script);
      const edit: FileEdit = {
        kind: 'edit',
        path,
        edits: [editor.replace(literal, editor.string(text))],
      };
      for (const move of new Set([own, target])) if (move) needed.get(move.from)?.push(edit);
    }
  }
  return needed;
}
