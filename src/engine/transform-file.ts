// One file through a list of transforms: transform, apply edits, verify, and on to the next.
import type { Edit } from '../core/edits.js';
import type { Finding } from '../core/report.js';
import { spansFiles, type Description } from '../core/transform.js';
import { UsageError } from '../core/usage-error.js';
import type { FileEdit, Usage } from '../core/usage.js';
import type { Context, Transform } from '../project/transform.js';
import { ParseError } from '../syntax/parse-error.js';
import { type SourceFile } from '../syntax/source-file.js';
import type { Document } from './document.js';
import { describeError, toFileError, type FileError } from './file-error.js';
import { honourIgnoreComments } from './ignore-comments.js';

export interface FileOutcome {
  findings: Finding[];
  fileEdits: FileEdit[];
  error?: FileError;
  /** What a team's own transform counted. */
  counts?: Map<string, number>;
}

/** Adds a step to `document` for each transform that changes it, or none at all on an error. */
export function transformFile(
  document: Document,
  transforms: readonly Transform[],
  context: Context,
  open: (path: string) => Document = () => document,
): FileOutcome {
  const outcome: FileOutcome = { findings: [], fileEdits: [] };
  const stepsBefore = document.steps.length;
  const { parses } = context.project.files;
  let file = parses.of(document.path, document.text ?? '');
  try {
    for (const transform of transforms) {
      if (!transform.fileKinds.includes(file.kind ?? 'text')) continue;
      if (file.kind !== 'script') refuseBinary(file);
      if (!transform.mayApply(file, context)) continue;
      const usages = honourIgnoreComments(file.text, transform.find(file, context));
      outcome.findings.push(
        ...usages.flatMap((usage) =>
          toFindings(usage, transform, usage.path ? open(usage.path) : document, context),
        ),
      );
      const edits = usages.flatMap((usage) => usage.edits ?? []);
      if (spansFiles(transform)) {
        outcome.fileEdits.push(...usages.flatMap((usage) => usage.fileEdits ?? []));
        if (edits.length > 0) outcome.fileEdits.push({ kind: 'edit', path: file.path, edits });
      } else file = applyStep(document, file, transform.name, edits);
    }
    parses.keep(file);
    return outcome;
  } catch (error) {
    const failed = failure(error, document);
    document.steps.length = stepsBefore;
    return failed;
  }
}

export function failure(error: unknown, document: Document): FileOutcome {
  if (error instanceof UsageError) throw error;
  const position = error instanceof ParseError ? document.originalPlace(error.offset) : {};
  const fileError = { ...toFileError(error, document.path), ...position };
  return { findings: [], fileEdits: [], error: fileError };
}

export function refuseBinary({ text }: SourceFile): void {
  if (text.includes('\0'))
    throw new Error('it is a binary file, or UTF-16 with no byte order mark');
}

/** Applies the edits and proves that the result parses. */
export function applyStep(
  document: Document,
  file: SourceFile,
  transform: string,
  edits: Edit[],
): SourceFile {
  if (edits.length === 0) return file;
  try {
    const rounds = file.withEdits(edits);
    for (const round of rounds)
      document.steps.push({ transform, edits: round.edits, text: round.file.text });
    return rounds.at(-1)?.file ?? file;
  } catch (error) {
    const cause = describeError(error);
    throw new Error(
      `the rewrite by ${transform} failed its check (${cause}); please report this bug`,
      { cause: error },
    );
  }
}

export function toFindings(
  usage: Usage,
  transform: Description,
  document: Document,
  { project }: Context,
): Finding[] {
  const { status, reason, message } = usage;
  const advice = reason === undefined ? undefined : transform.reasons[reason];
  const deprecation = usage.deprecation ?? transform.deprecations[0] ?? transform.name;
  const details =
    usage.details && Object.fromEntries(Object.entries(usage.details).filter(([, value]) => value));
  return [usage.at, ...(usage.alsoAt ?? [])].map((at) => {
    const { path, line, column } = document.originalPlace(at);
    const finding: Finding = {
      transform: transform.name,
      deprecation,
      file: project.relative(path),
      line,
      column,
      status,
      message,
    };
    return reason || details
      ? { ...finding, ...(reason && { reason }), ...(advice && { advice }), ...details }
      : finding;
  });
}
