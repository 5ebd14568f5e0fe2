// From what a module returns for a file to edits of that file, which are proven to parse.
import { attempt } from '../core/attempt.js';
import { applyEdits, sortEdits, type Edit } from '../core/edits.js';
import { MAY_EMBED_TEMPLATES } from '../syntax/embedded-templates.js';
import { lineEndAt, Lines } from '../syntax/lines.js';
import { ParseError } from '../syntax/parse-error.js';
import type { SourceFile } from '../syntax/source-file.js';
import { Template } from '../syntax/template/template.js';
import { callModule, type Call } from './call.js';
import { messageOf } from './load.js';
import { foreignLanguage, scriptLanguage, templateLanguage } from './merge/languages.js';
import { merge } from './merge/merge.js';
import { treeReader, type Tree } from './merge/shape.js';
import { editsBetween, withLf } from './merge/text-edits.js';
import { withLiteralLines } from './literal-lines.js';
import { escapeMask, withSegmentBrackets } from './template-spelling.js';
import { withTrailingComments } from './trailing-comments.js';

export interface Rewrite {
  edits: Edit[];
  /** The module's text differed from the source, if only in layout. */
  isReprinted: boolean;
  /** Where a script puts a template together at run time. */
  unreadAt?: number[];
}

const UNCHANGED: Rewrite = { edits: [], isReprinted: false };

/** Runs `check` on the module's output, and blames the module if that throws. */
function checked<T>({ module }: Call, output: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    const line = error instanceof ParseError && new Lines(output).positionOf(error.offset).line;
    const cause = `${line ? `in its line ${line}: ` : ''}${messageOf(error)}`;
    throw new Error(`the output of ${module.name} does not parse (${cause})`, { cause: error });
  }
}

export async function rewriteTemplate(call: Call, text: string): Promise<Rewrite> {
  const { hide, show } = escapeMask(text);
  // Glimmer misplaces what follows a carriage return, so the module sees none.
  const source = hide(withLf(text));
  const returned = await callModule(call, source, true).catch((error: unknown) => {
    new Template(text);
    throw error;
  });
  if (returned === source) return UNCHANGED;
  const read = treeReader(templateLanguage);
  const before = attempt(() => read(source)) ?? read(new Template(text).text);
  const printed = withSegmentBrackets(source, hide(withLf(returned)));
  const after = checked(call, printed, () => read(printed));
  const masked = merge(before, after, read);
  const merged = show(masked);
  if (merged !== masked) checked(call, merged, () => new Template(merged));
  return { edits: editsBetween(text, merged), isReprinted: true };
}

export async function rewriteEmbedded(call: Call, file: SourceFile): Promise<Rewrite> {
  if (!MAY_EMBED_TEMPLATES.test(file.text)) return UNCHANGED;
  const { templates, dynamicAt } = file.templates();
  const edits: Edit[] = [];
  let isReprinted = false;
  for (const { template, toFileEdit } of templates) {
    const rewrite = await rewriteTemplate(call, template.text);
    isReprinted ||= rewrite.isReprinted;
    for (const edit of rewrite.edits.map(toFileEdit)) {
      const text = withLf(edit.text).replaceAll('\n', lineEndAt(file.text, edit.start));
      edits.push({ ...edit, text });
    }
  }
  const output = applyEdits(file.text, edits);
  if (edits.length > 0) checked(call, output, () => file.withText(output));
  return { edits: sortEdits(edits), isReprinted, unreadAt: dynamicAt };
}

export async function rewriteScript(call: Call, file: SourceFile): Promise<Rewrite> {
  const ours = treeReader(scriptLanguage(file.path));
  const theirs = treeReader(foreignLanguage((text) => call.parser().parse(text, {})));
  const source = withLf(file.text);
  const returned = await callModule(call, file.text, false).catch((error: unknown) => {
    // A syntax error in the file is told with its own line.
    if (!attempt(() => theirs(source))) file.script();
    throw error;
  });
  if (returned === file.text) return UNCHANGED;
  const printed = withLf(returned);
  for (const read of [ours, theirs]) {
    const before = attempt(() => read(source));
    const after = before && attempt(() => read(printed));
    if (!after) continue;
    const merged = merge(before, repaired(before, after, read), read);
    if (read === ours && MAY_EMBED_TEMPLATES.test(source) && attempt(() => file.templates()))
      checked(call, merged, () => file.withText(merged));
    return { edits: editsBetween(file.text, merged), isReprinted: printed !== source };
  }
  if (!attempt(() => theirs(source))) file.script();
  // No one parser reads both texts, as when a module turns Flow into TypeScript.
  const isValid = attempt(() => theirs(printed)) !== undefined;
  if (!isValid) checked(call, printed, () => ours(printed));
  return { edits: editsBetween(file.text, printed), isReprinted: true };
}

/** Undoes the changes to the tree that are recast's and not the transform's. */
function repaired(source: Tree, printed: Tree, read: (text: string) => Tree): Tree {
  return [withLiteralLines, withTrailingComments].reduce((tree, repair) => {
    const text = repair(source, tree);
    const next = text === tree.text ? undefined : attempt(() => read(text));
    // Where a module moves comments and does nothing else, it means to.
    const isIntended = repair === withTrailingComments && next?.root.id === source.root.id;
    return next && !isIntended ? next : tree;
  }, printed);
}

/** A file with no tree to compare keeps its line ends. */
export async function rewriteText(call: Call, file: SourceFile): Promise<Rewrite> {
  const output = withLf(await callModule(call, file.text, false));
  const edits = editsBetween(file.text, output);
  if (edits.length > 0 && attempt(() => file.withText(file.text)))
    checked(call, output, () => file.withText(output));
  return { edits, isReprinted: false };
}
