// What a transform is. The layers above say what a file and a context are.
import type { Finding } from './report.js';
import type { Usage } from './usage.js';

/** `text` is any text file of no other kind. */
export type FileKind =
  | 'template'
  | 'script'
  | 'manifest'
  | 'metadata'
  | 'html'
  | 'css'
  | 'preprocessed-css'
  | 'component'
  | 'python'
  | 'text';

export interface Description<Reason extends string = string> {
  name: string;
  summary: string;
  deprecations: readonly string[];
  /** Whether `migrate` and `scan` run it without being asked. */
  isDefault: boolean;
  /** Every reason for leaving a usage alone, each with what a person should do. */
  reasons: Readonly<Record<Reason, string>>;
}

export interface Visitor<File, Context, Reason extends string> {
  fileKinds: readonly FileKind[];
  /** A cheap test that saves the parse. */
  mayApply: (file: File, context: Context) => boolean;
  find: (file: File, context: Context) => Usage<Reason>[];
}

/** Changes only the file that it visits. Such transforms share a pass, and so a read and a parse. */
interface FileTransform {
  kind: 'file';
}

/** May also change, create, move and delete other files, so it gets a pass of its own. */
interface SpanningTransform {
  kind: 'spanning';
}

/** Spans files too, and visits the `package.json` of each package that the paths touch. */
interface PackageTransform<Context> {
  kind: 'package';
  rootOf: (path: string, context: Context) => string;
}

/** Changes only the file that it visits, as options of its own direct. */
interface DirectedTransform<Context> {
  kind: 'directed';
  options: readonly string[];
  /** It judges all files at once, so it gets a pass of its own on one thread. */
  seesAllFiles?: boolean;
  /** Runs first, and throws a `UsageError` if the options make no sense. */
  validate: (context: Context) => void;
  /** Runs before anything is written, and tells of options that met nothing. */
  review: (findings: Finding[], context: Context, hasFailures: boolean) => void;
}

/** Changes nothing. All that it finds is what the user asked for, so the summary lists it. */
interface AuditTransform {
  kind: 'audit';
  options: readonly string[];
}

export type TransformOf<File, Context, Reason extends string> = Description<Reason> &
  Visitor<File, Context, Reason> &
  (
    | FileTransform
    | SpanningTransform
    | PackageTransform<Context>
    | DirectedTransform<Context>
    | AuditTransform
  );

/** A module of the user's. It changes only the file that it visits, in a pass of its own. */
export interface OwnTransformOf<File> extends Description {
  kind: 'own';
  reads: (path: string) => boolean;
  /** The edits are sorted, and proven to parse. `counts` are summed over the run. */
  rewrite: (file: File) => Promise<{ usages: Usage[]; counts: Map<string, number> }>;
}

export function spansFiles({ kind }: { kind: string }): boolean {
  return kind === 'spanning' || kind === 'package';
}

export function runsAlone(transform: { kind: string; seesAllFiles?: boolean }): boolean {
  return spansFiles(transform) || transform.kind === 'own' || transform.seesAllFiles === true;
}
