// Points an import, with all its uses, at the export that replaces it.
import { parentOf } from '../../syntax/script/query.js';
import { ImportRewriter } from '../import-rewriter.js';
import { usesAt, type ImportSite } from '../import-sites.js';
import { findSuccessor, type Successor } from '../successor.js';
import { symbolsOf } from '../symbols.js';
import { isMocked } from './mocks.js';
import type { Proposal, Proposer, ProposerContext, Use } from './use.js';

export const renameExports: Proposer = (all, context) => {
  const { script, project } = context;
  const rewriter = new ImportRewriter(script, project);
  return all.flatMap((head): Proposal[] => {
    const { site, accepted } = head;
    if (!site || head.node !== site.node) return [];
    const uses = all.filter((use) => use.site === site);
    const references = usesAt(script, site);
    // Another proposer took some, and its edits may hold the old name.
    if (site.form !== 'member' && uses.length <= references.length) return [];
    const successor = successorOf(head, site, context);
    if (!successor) return [];
    const isTested = references.some((node) => {
      const parent = parentOf(script, node);
      return parent?.type === 'BinaryExpression' && parent.right === node;
    });
    const isProven = successor.proof === 'same' || (successor.proof === 'subclass' && !isTested);
    const replacement = successor.name;
    // The rewriter gives out names, so it must not hear of a rename that is only suggested.
    if (!isProven && !accepted) return [{ uses, replacement, edits: [] }];
    if (isMocked(project, [site.name, replacement], true)) return [{ uses, refusal: 'mocked' }];
    const edits = rewriter.rewrite(site, successor);
    return edits ? [{ uses, replacement, edits, isProven }] : [];
  });
};

function successorOf(
  { accepted, declaration, node }: Use,
  site: ImportSite,
  { script, project, types }: ProposerContext,
): Successor | undefined {
  const { specifier } = site;
  const parent = parentOf(script, node);
  const namespace =
    parent && 'object' in parent
      ? parent.object
      : parent && 'left' in parent
        ? parent.left
        : undefined;
  const named = accepted?.replacement ?? declaration.replacement;
  const { types: symbols } = symbolsOf(project);
  // Authors write `z.enum` for the export `enum`, where `z` is the module under another name.
  const [, prefix, bare] = /^([\w$]+)\.([\w$]+)$/.exec(named ?? '') ?? [];
  const isModule =
    prefix !== undefined &&
    (prefix === (namespace && script.source(namespace)) ||
      symbols.imported(script.path, specifier, prefix)?.nodes[0]?.type === 'Program');
  const wanted = isModule ? bare : named;
  const definition = symbols.imported(script.path, specifier, site.name);
  if (definition) return findSuccessor(project, script.path, site, definition, wanted);
  // Only the checker reads `declare module` and `export =`.
  const module = site.form === 'import' ? site.statement.source : namespace;
  const symbol = module && wanted ? types?.exportOf(module, wanted) : undefined;
  return wanted && symbol && !types?.isDeprecated(symbol) ? { specifier, name: wanted } : undefined;
}
