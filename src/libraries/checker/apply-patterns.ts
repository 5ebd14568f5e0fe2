// Rewrites the deprecated uses that a pattern file describes.
import type * as t from '@babel/types';
import type { Edit } from '../../core/edits.js';
import { editorOf } from '../../syntax/script/editor.js';
import type { Hole } from '../../syntax/script/editor/code.js';
import { bindingAt, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { fill } from '../patterns/fill.js';
import { capturesName, changesEvaluation, matchAt, type Match } from '../patterns/match.js';
import { patternsFor } from '../patterns/pattern-file.js';
import type { Proposal, Proposer, ProposerContext, Use } from './use.js';

export const applyPatterns: Proposer = (uses, context) =>
  uses.flatMap((use) => propose(use, context) ?? []);

function propose(use: Use, context: ProposerContext): Proposal | undefined {
  const { script, types } = context;
  if ((use.kind !== 'reference' && use.kind !== 'member') || use.accepted?.replacement) return;
  const parent = parentOf(script, use.node);
  const owner =
    use.kind === 'member' && parent?.type === 'MemberExpression' ? parent.object : undefined;
  const namespace =
    owner?.type === 'Identifier' &&
    script.imports.get(owner.name)?.name === '*' &&
    bindingAt(script, owner, owner.name)?.kind === 'module'
      ? owner
      : undefined;
  const matches = patternsFor(context, script.path, use.package)
    .filter(({ name }) => name === use.name)
    .flatMap((pattern) => {
      const isMember = parentOf(pattern.before.script, pattern.anchor)?.type === 'MemberExpression';
      const name = isMember || use.kind === 'reference' ? use.node : namespace && parent;
      return (name && matchAt(script, name, pattern)) ?? [];
    })
    // A CommonJS file can take no import.
    .filter(
      ({ pattern }) => pattern.imports.size === 0 || script.ast.program.sourceType === 'module',
    )
    .filter((match) => !capturesName(script, match));
  if (matches.length === 0) return undefined;
  const match = matches.find(
    (each) => !changesEvaluation(script, each, (node) => types?.isConstant(node) ?? false),
  );
  if (!match) return { uses: [use], refusal: 'evaluation-order' };
  const { script: after, root } = match.pattern.after;
  return {
    uses: [use],
    replacement: after.source(root),
    edits: editsFor(script, match, namespace ?? use.node),
    isProven: true,
  };
}

/** `origin` is the imported name that the old code starts with, if it has one. */
function editsFor(script: Script, match: Match, origin: t.Node): Edit[] {
  const editor = editorOf(script);
  const { pattern, node, captures } = match;
  const local = origin.type === 'Identifier' && origin.start === node.start ? origin.name : '';
  const from = script.imports.get(local);
  const sources = [from?.source, ...[...script.imports.values()].map(({ source }) => source)];
  const importOf = (name: string, modules: string[]): Hole => {
    const source = sources.find((each) => each && modules.includes(each)) ?? modules[0] ?? '';
    return from?.name === '*' && from.source === source
      ? `${local}.${name}`
      : editor.imported(source, name, { at: node });
  };
  const holes = [
    ...pattern.slots.map(({ name, node }) => ({ node, hole: captures.get(name) ?? [] })),
    ...pattern.free.flatMap((node) => {
      const modules = pattern.imports.get(node.name);
      return modules ? { node, hole: importOf(node.name, modules) } : [];
    }),
  ];
  return [
    editor.replace(node, fill(script, pattern.after, holes)),
    ...(from ? [editor.dropImportIfUnused(local)] : []),
  ];
}
