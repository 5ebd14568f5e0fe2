// One file through one pass. A team's own transform answers later, and has a pass to itself.
import { applyEdits } from '../core/edits.js';
import type { AnyTransform, Context, OwnTransform } from '../project/transform.js';
import { SourceFile } from '../syntax/source-file.js';
import type { Document } from './document.js';
import { honourIgnoreComments } from './ignore-comments.js';
import {
  failure,
  refuseBinary,
  toFindings,
  transformFile,
  type FileOutcome,
} from './transform-file.js';

export function visitFile(
  document: Document,
  pass: readonly AnyTransform[],
  context: Context,
  open?: (path: string) => Document,
): FileOutcome | Promise<FileOutcome> {
  const [first] = pass;
  if (first?.kind === 'own') return visitWithOwn(document, first, context);
  const ours = pass.filter((each) => each.kind !== 'own');
  return transformFile(document, ours, context, open);
}

async function visitWithOwn(
  document: Document,
  transform: OwnTransform,
  context: Context,
): Promise<FileOutcome> {
  const file = new SourceFile(document.path, document.text ?? '');
  try {
    if (file.kind !== 'script') refuseBinary(file);
    const { usages: found, counts } = await transform.rewrite(file);
    const usages = honourIgnoreComments(file.text, found);
    const findings = usages.flatMap((usage) => toFindings(usage, transform, document, context));
    const edits = usages.flatMap((usage) => usage.edits ?? []);
    if (edits.length > 0) {
      const text = applyEdits(file.text, edits);
      // This throws where the file's encoding lacks a character of the new text.
      document.bytesOf(text);
      document.steps.push({ transform: transform.name, edits, text });
    }
    return { findings, fileEdits: [], counts };
  } catch (error) {
    return failure(error, document);
  }
}
