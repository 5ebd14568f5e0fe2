// Points an import, with all its uses, at the export that replaces it.
import { parentOf } from '../../syntax/script/query.js';
import { ImportRewriter } from '../import-rewriter.js';
import { usesAt, type ImportSite } from '../import-sites.js';
import { findExport } from './exports.js';
import { isMocked } from './mocks.js';
import { findSuccessor, type Successor } from './successor.js';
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
  context: ProposerContext,
): Successor | undefined {
  const { script } = context;
  const { specifier } = site;
  const parent = parentOf(script, node);
  const namespace =
    parent && 'object' in parent
      ? parent.object
      : parent && 'left' in parent
        ? parent.left
        : undefined;
  const named = accepted?.replacement ?? declaration.replacement;
  // Authors write `z.enum` for the export `enum`, where `z` is the module under another name.
  const [, prefix, bare] = /^([\w$]+)\.([\w$]+)$/.exec(named ?? '') ?? [];
  const isModule =
    prefix !== undefined &&
    (prefix === (namespace && script.source(namespace)) ||
      findExport({ specifier, name: prefix }, context)?.isModule);
  return findSuccessor(site, isModule ? bare : named, context);
}
