// Points one file's imports at their successors, without collisions.
import type * as t from '@babel/types';
import { attempt } from '../core/attempt.js';
import { contains, insert, replace, type Edit } from '../core/edits.js';
import { memoizeWeakly } from '../core/lazy.js';
import type { Project } from '../project/project.js';
import { lineStart } from '../syntax/lines.js';
import { editorOf } from '../syntax/script/editor.js';
import { dottedName, stringValue, walk } from '../syntax/script/nodes.js';
import { findNodes, parentOf } from '../syntax/script/query.js';
import { renameUses, rivalsOf } from '../syntax/script/renames.js';
import { spanOf, type Script } from '../syntax/script/script.js';
import { SourceFile } from '../syntax/source-file.js';
import type { Export, Import, ImportSite } from './import-sites.js';
import { symbolsOf } from './symbols.js';

const isTypeOnly = (node: t.Node, parent: t.Node): boolean =>
  [node, parent].some((each) => 'importKind' in each && each.importKind === 'type');

const commentsIn = (script: Script, node: t.Node): t.Comment[] =>
  (script.ast.comments ?? []).filter((comment) => contains(spanOf(node), spanOf(comment)));

/** The names that TypeScript's own syntax declares. Babel's scopes do not hold them. */
const typeNamesOf = memoizeWeakly((script: Script): Set<string | undefined> => {
  const names = new Set<string | undefined>();
  walk(script.ast.program, (node) => {
    if (node.type === 'TSTypeParameter') names.add(node.name);
    else if (node.type.startsWith('TS') && 'id' in node && node.id)
      names.add(dottedName(node.id) ?? stringValue(node.id));
  });
  return names;
});

/** An export may have a reserved word for its name, as zod's `enum` does. */
const canBeVariable = (name: string): boolean =>
  attempt(() => new SourceFile('/name.mjs', `export const ${name} = 0;`).script()) !== undefined;

function isNamedInTypes(script: Script, name: string): boolean {
  return findNodes(script, 'Identifier').some((node) => {
    const parent = node.name === name ? parentOf(script, node) : undefined;
    return (
      parent?.type.startsWith('TS') &&
      !('key' in parent && parent.key === node) &&
      !('right' in parent && parent.right === node)
    );
  });
}

export class ImportRewriter {
  /** The local names given out so far, and what each stands for. */
  private readonly claimed = new Map<string, { node: t.Node | undefined; isType: boolean }>();
  private readonly leaving = new Set<t.Node>();
  private readonly moves: Edit[] = [];
  private readonly rescued = new Set<string>();

  constructor(
    private readonly script: Script,
    private readonly project: Project,
  ) {}

  /** Undefined where this form cannot name another module. */
  rewrite(site: ImportSite, successor: Export): Edit[] | undefined {
    if (site.form === 'import') return this.rewriteImport(site, successor);
    const { name } = successor;
    if (successor.specifier !== site.specifier) return undefined;
    if (site.form === 'member')
      return [
        replace(
          spanOf(site.node),
          this.script.source(site.node).replace(site.name, () => name),
        ),
      ];
    if (site.form === 'destructured')
      return [
        site.node.shorthand
          ? insert(spanOf(site.node).start, `${name}: `)
          : replace(spanOf(site.node.key), name),
      ];
    const { local, exported } = site.node;
    return [
      replace(spanOf(local), local.start === exported.start ? `${name} as ${local.name}` : name),
    ];
  }

  /** A module that does something when it loads must still be loaded. */
  private isNeededForEffects({ source, importKind }: t.ImportDeclaration): boolean {
    const body =
      symbolsOf(this.project).code.moduleAt(this.script.path, source.value)?.ast.program.body ?? [];
    return (
      importKind !== 'type' &&
      body.some((node) =>
        node.type === 'ImportDeclaration'
          ? node.specifiers.length === 0
          : !node.type.endsWith('Declaration'),
      )
    );
  }

  private rewriteImport(site: Import, successor: Export): Edit[] {
    const { node, statement, binding } = site;
    const { name, specifier } = successor;
    const choice = this.chooseName(site, successor);
    const local = choice === 'keep' ? node.local.name : name;
    const renames = binding && local !== node.local.name ? renameUses(binding, local) : [];
    if (choice !== 'reuse' && specifier === site.specifier && node.type === 'ImportSpecifier') {
      const isPlain = commentsIn(this.script, node).length === 0;
      const text = local === name ? name : `${name} as ${local}`;
      const span = { start: spanOf(node.imported).start, end: spanOf(node).end };
      const hasAlias = node.imported.start !== node.local.start;
      return [
        isPlain ? replace(span, text) : replace(spanOf(node.imported), hasAlias ? name : text),
        ...renames,
      ];
    }
    this.leaving.add(node);
    const editor = editorOf(this.script);
    const isEmptied = statement.specifiers.every((each) => this.leaving.has(each));
    const typeOnly = isTypeOnly(node, statement);
    const edits = [
      ...(isEmptied && this.isNeededForEffects(statement)
        ? [editor.importForEffects(site.specifier)]
        : []),
      editor.removeImport(node.local.name),
      ...(choice === 'reuse'
        ? []
        : [
            editor.addImportAs({ source: specifier, name, local, typeOnly, after: site.specifier }),
          ]),
    ];
    this.moves.push(...edits);
    return [...this.rescueComments(statement), ...edits, ...renames];
  }

  /** The comments that would go with a specifier move to the line above its statement. */
  private rescueComments(statement: t.ImportDeclaration): Edit[] {
    const { script } = this;
    const near = (script.ast.comments ?? []).filter(
      (comment) =>
        contains(spanOf(statement), spanOf(comment)) ||
        lineStart(script.text, spanOf(comment).start) ===
          lineStart(script.text, spanOf(statement).end),
    );
    if (near.length === 0) return [];
    const after =
      new SourceFile(script.path, script.text).withEdits(this.moves).at(-1)?.file.text ??
      script.text;
    const lost = near
      .map((comment) => script.text.slice(spanOf(comment).start, spanOf(comment).end))
      .filter((text) => after.split(text).length < script.text.split(text).length);
    const eol = script.text.includes('\r\n') ? '\r\n' : '\n';
    const edits = lost
      .filter((text) => !this.rescued.has(`${statement.start} ${text}`))
      .map((text) => insert(spanOf(statement).start, text + eol));
    for (const text of lost) this.rescued.add(`${statement.start} ${text}`);
    return edits;
  }

  /** `keep` leaves the local name, as an alias of the successor. */
  private chooseName(
    { node, statement, binding, name: old }: Import,
    { specifier, name }: Export,
  ): 'keep' | 'rename' | 'reuse' {
    const { script } = this;
    const isAliased = node.type === 'ImportSpecifier' && node.local.name !== old;
    // JSX takes a lower-case name for an HTML element, and the names in a `<template>` are not tracked.
    const isPinned =
      (/^[a-z]/.test(name) && binding?.referencePaths.some((path) => path.isJSXIdentifier())) ||
      script.templateTags.length > 0 ||
      !canBeVariable(name);
    if (
      !binding ||
      isAliased ||
      isPinned ||
      [name, node.local.name].some((each) => typeNamesOf(script).has(each))
    )
      return 'keep';
    const isType = isTypeOnly(node, statement);
    const { types } = symbolsOf(this.project);
    const target = types.imported(script.path, specifier, name)?.nodes[0];
    const rivals = rivalsOf(binding, name).filter((rival) => rival !== binding);
    const claim = this.claimed.get(name);
    if (rivals.length === 0 && !claim) {
      // A global that only a type names is in none of Babel's scopes.
      if (isNamedInTypes(script, name)) return 'keep';
      this.claimed.set(name, { node: target, isType });
      return 'rename';
    }
    const isSuccessor =
      target !== undefined &&
      rivals.every(
        (rival) =>
          rival !== 'global' &&
          rival.kind === 'module' &&
          (isType || !isTypeOnly(rival.path.node, rival.path.parent)) &&
          types.local(script, name)?.nodes[0] === target,
      );
    return isSuccessor && (!claim || (claim.node === target && (isType || !claim.isType)))
      ? 'reuse'
      : 'keep';
  }
}
