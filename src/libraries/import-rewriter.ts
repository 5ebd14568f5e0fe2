// Points one file's imports at their successors, without collisions.
import type * as t from '@babel/types';
import { insert, replace, type Edit } from '../core/edits.js';
import type { Project } from '../project/project.js';
import { editorOf } from '../syntax/script/editor.js';
import { renameUses, rivalsOf } from '../syntax/script/renames.js';
import { spanOf, type Script } from '../syntax/script/script.js';
import type { ImportSite } from './import-sites.js';
import type { Successor } from './successor.js';
import { symbolsOf } from './symbols.js';

type Import = Extract<ImportSite, { form: 'import' }>;

const isTypeOnly = (node: t.Node, parent: t.Node): boolean =>
  [node, parent].some((each) => 'importKind' in each && each.importKind === 'type');

export class ImportRewriter {
  /** The local names given out so far, and what each stands for. */
  private readonly claimed = new Map<string, { node: t.Node | undefined; isType: boolean }>();
  private readonly leaving = new Map<
    t.ImportDeclaration,
    { specifiers: t.Node[]; edits: Edit[] }
  >();

  constructor(
    private readonly script: Script,
    private readonly project: Project,
  ) {}

  /** Undefined where this form cannot name another module. */
  rewrite(site: ImportSite, successor: Successor): Edit[] | undefined {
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

  /** The edits to import statements that lose specifiers. They belong to all that `isMoved`. */
  sharedEdits(): Edit[] {
    return [...this.leaving].flatMap(([statement, { specifiers, edits }]) =>
      specifiers.length === statement.specifiers.length && this.isNeededForEffects(statement)
        ? [editorOf(this.script).importForEffects(statement.source.value), ...edits]
        : edits,
    );
  }

  isMoved({ node }: ImportSite): boolean {
    return [...this.leaving.values()].some(({ specifiers }) => specifiers.includes(node));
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

  private rewriteImport(site: Import, successor: Successor): Edit[] {
    const { node, statement, binding } = site;
    const { name, specifier } = successor;
    const choice = this.chooseName(site, successor);
    const local = choice === 'keep' ? node.local.name : name;
    const renames = binding && local !== node.local.name ? renameUses(binding, local) : [];
    const text = local === name ? name : `${name} as ${local}`;
    if (choice !== 'reuse' && specifier === site.specifier && node.type === 'ImportSpecifier') {
      return [
        replace({ start: spanOf(node.imported).start, end: spanOf(node).end }, text),
        ...renames,
      ];
    }
    const entry = this.leaving.get(statement) ?? { specifiers: [], edits: [] };
    this.leaving.set(statement, entry);
    entry.specifiers.push(node);
    const editor = editorOf(this.script);
    entry.edits.push(editor.removeImport(node.local.name));
    if (choice !== 'reuse')
      entry.edits.push(
        editor.addImportAs({
          source: specifier,
          name,
          local,
          typeOnly: isTypeOnly(node, statement),
          after: site.specifier,
        }),
      );
    return renames;
  }

  /** `keep` leaves the local name, as an alias of the successor. */
  private chooseName(
    { node, statement, binding, name: old }: Import,
    { name, definition }: Successor,
  ): 'keep' | 'rename' | 'reuse' {
    const { script } = this;
    const isAliased = node.type === 'ImportSpecifier' && node.local.name !== old;
    // JSX takes a lower-case name for an HTML element, and the names in a `<template>` are not tracked.
    const isPinned =
      (/^[a-z]/.test(name) && binding?.referencePaths.some((path) => path.isJSXIdentifier())) ||
      script.templateTags.length > 0;
    if (!binding || isAliased || isPinned) return 'keep';
    const isType = isTypeOnly(node, statement);
    const [target] = definition.nodes;
    const rivals = rivalsOf(binding, name).filter((rival) => rival !== binding);
    const claim = this.claimed.get(name);
    if (rivals.length === 0 && !claim) {
      // Babel's scopes hold no types, so a type of that name shows in the text only.
      if (
        new RegExp(`\\b(type|interface|enum|namespace)\\s+${name.replaceAll('$', '\\$')}\\b`).test(
          script.text,
        )
      )
        return 'keep';
      this.claimed.set(name, { node: target, isType });
      return 'rename';
    }
    const isSuccessor = rivals.every(
      (rival) =>
        rival !== 'global' &&
        rival.kind === 'module' &&
        (isType || !isTypeOnly(rival.path.node, rival.path.parent)) &&
        symbolsOf(this.project).types.local(script, name)?.nodes[0] === target,
    );
    return isSuccessor && (!claim || (claim.node === target && (isType || !claim.isType)))
      ? 'reuse'
      : 'keep';
  }
}
