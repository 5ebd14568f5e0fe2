// Imports and re-exports whose export has a new module or a new name.
import type * as t from '@babel/types';
import { replace, type Edit } from '../../core/edits.js';
import { fixed, manual } from '../../core/usage.js';
import { lineEndAt } from '../../syntax/lines.js';
import { editorOf } from '../../syntax/script/editor.js';
import { braces, isTypeOnly } from '../../syntax/script/editor/import-statements.js';
import { isInTemplateTag } from '../../syntax/script/editor/names.js';
import { findNodes, parentOf } from '../../syntax/script/query.js';
import { commentsIn } from '../../syntax/script/removal.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import type { EmberPackage } from '../project/package.js';
import { homes, outdatedExports, PACKAGES, SERVICE, type Home } from './homes.js';
import { importFor, replaceName, type ImportUsage } from './rewrite.js';
import { memberAbove, referencesTo, specifiersOf, type Specifier } from './roots.js';
import { importOf, listed, unavailable, type Verdict } from './verdicts.js';

export const HTML_SAFE = 'ember-string.htmlsafe-ishtmlsafe';
export const INJECT = 'importing-inject-from-ember-service';
export const OLD_PATHS = 'old-deprecate-method-paths';
export const SHIMS = 'ember-cli-shims.deprecated-shims';

interface Move {
  old: string;
  deprecation: string;
  verdict: Verdict;
}

/** A package may have the name of a shim. */
export const isShim = (owner: EmberPackage, module: string): boolean =>
  module.startsWith('ember-') &&
  outdatedExports().has(module) &&
  owner
    .family()
    .every((each) =>
      [each.manifest?.name, ...each.dependencyNames()].every(
        (name) => name !== module.split('/')[0],
      ),
    );

function moveOf(script: Script, owner: EmberPackage, module: string, name: string): Move | null {
  const old = `\`${name}\` from ${module}`;
  if (module === SERVICE.module && name === 'inject') {
    const verdict = unavailable(owner, SERVICE) ?? { kind: 'import', home: SERVICE };
    return { old, deprecation: INJECT, verdict };
  }
  const path = outdatedExports().get(module)?.get(name);
  if (module.startsWith('@')) {
    const deprecation = module === '@ember/string' ? HTML_SAFE : OLD_PATHS;
    return path ? { old, deprecation, verdict: importOf(script, owner, path) } : null;
  }
  if (!isShim(owner, module)) return null;
  const source = homes().get(path ?? '')?.module ?? '';
  const since = PACKAGES.get(source);
  const isMissing = since && owner.targetVersion.atLeast(since) && !owner.declaredRange(source);
  const verdict = isMissing
    ? listed('no-module', `moved to the package ${source}; add that to package.json and run again`)
    : importOf(script, owner, path ?? '');
  return { old, deprecation: SHIMS, verdict };
}

function usageOf(node: t.Node, move: Move, write: (home: Home) => Edit[]): ImportUsage {
  const { old, verdict, deprecation } = move;
  const at = spanOf(node).start;
  if (verdict.kind === 'listed')
    return { ...manual(at, verdict.reason, `${old} ${verdict.why}.`), deprecation };
  if (verdict.kind !== 'import') throw new Error('a moved export can only be imported');
  const { home } = verdict;
  return {
    ...fixed(at, `${old} → \`${home.name}\` from ${home.module}`, write(home)),
    deprecation,
  };
}

/** `isTaken` says of a reference that another rewrite does away with it. */
export function movedImports(
  script: Script,
  owner: EmberPackage,
  isTaken: (reference: t.Node) => boolean,
): ImportUsage[] {
  return specifiersOf(script).flatMap(({ node, module, name }) => {
    if (name !== '*') {
      const move = moveOf(script, owner, module, name);
      return move ? usageOf(node, move, (home) => moveImport(script, node, home, isTaken)) : [];
    }
    if (module !== SERVICE.module && !outdatedExports().has(module)) return [];
    return referencesTo(script, node.local).flatMap((reference) => {
      const member = memberAbove(script, reference);
      if (member?.key === undefined) return unseen(script, owner, module, reference);
      const move = moveOf(script, owner, module, member.key);
      if (!move || isTaken(member.node)) return [];
      return usageOf(member.node, move, (home) => [
        replaceName(script, member.node, importFor(script, home, [member.node], [])),
        editorOf(script).dropImportIfUnused(node.local.name),
      ]);
    });
  });
}

/** A module that is passed on whole: a shim is gone for sure, and a pattern shows what it takes. */
function unseen(script: Script, owner: EmberPackage, module: string, node: t.Node): ImportUsage[] {
  const parent = parentOf(script, node);
  const taken = parent?.type === 'VariableDeclarator' ? script.source(parent.id) : '';
  const move = ['*', ...(taken.match(/\w+/g) ?? [])]
    .map((name) => moveOf(script, owner, module, name))
    .find(Boolean);
  const verdict = listed('unusual-form', 'is reached through the whole module');
  return move ? [usageOf(node, { ...move, verdict }, () => [])] : [];
}

function moveImport(
  script: Script,
  specifier: Specifier,
  home: Home,
  isTaken: (reference: t.Node) => boolean,
): Edit[] {
  const editor = editorOf(script);
  const { local } = specifier;
  const references = referencesTo(script, local).filter((node) => !isTaken(node));
  const removal = editor.removeImport(local.name);
  const isInTemplate = isInTemplateTag(script, local.name);
  if (references.length === 0 && !isInTemplate) return [removal];
  if (home === SERVICE && !isInTemplate) {
    const imported = importFor(script, home, references, [local]);
    if (imported.local === home.local)
      return [removal, ...references.map((node) => replaceName(script, node, imported))];
  }
  const typeOnly = isTypeOnly(specifier, parentOf(script, specifier) ?? specifier);
  const request = { source: home.module, name: home.name, local: local.name, typeOnly };
  return [removal, editor.addImportAs(request)];
}

export function movedExports(script: Script, owner: EmberPackage): ImportUsage[] {
  const whole = findNodes(script, 'ExportAllDeclaration').flatMap((node) =>
    unseen(script, owner, node.source.value, node),
  );
  const named = findNodes(script, 'ExportNamedDeclaration').flatMap((statement) => {
    const module = statement.source?.value;
    if (module === undefined) return [];
    const specifiers = statement.specifiers.filter((each) => each.type === 'ExportSpecifier');
    if (specifiers.length < statement.specifiers.length)
      return unseen(script, owner, module, statement);
    const rows = specifiers.map((node) => {
      const move = moveOf(script, owner, module, node.local.name);
      const home = move?.verdict.kind === 'import' ? move.verdict.home : undefined;
      const name = home?.name ?? node.local.name;
      const kind = node.exportKind === 'type' ? 'type ' : '';
      const exported = script.source(node.exported);
      const text = kind + (name === exported ? name : `${name} as ${exported}`);
      return { node, move, source: home?.module ?? module, text };
    });
    const editor = editorOf(script);
    const lines = [...new Set(rows.map(({ source }) => source))].map((source) => {
      const list = rows
        .filter((row) => row.source === source)
        .map(({ text }) => ({ source, name: text, local: text }));
      const keyword = statement.exportKind === 'type' ? 'export type' : 'export';
      const end = script.source(statement).endsWith(';') ? ';' : '';
      return `${keyword} ${braces(script, list)} from ${editor.string(source)}${end}`;
    });
    const span = spanOf(statement);
    const text = commentsIn(script, span) + lines.join(lineEndAt(script.text, span.start));
    const edits = [replace(span, text)];
    const group = {};
    return rows.flatMap(({ node, move }) =>
      move ? { ...usageOf(node, move, () => edits.splice(0)), group } : [],
    );
  });
  return [...whole, ...named];
}
