// The types that every layer shares. Nothing here exists at run time.
import type { Package } from './ember/package.js';
import type { Project } from './ember/project.js';
import type { FileKind, SourceFile } from './syntax/source-file.js';

/** UTF-16 offsets into a text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

/** A change to a file other than the one being transformed. Paths are absolute. */
export type FileEdit =
  | { kind: 'edit'; path: string; edits: Edit[] }
  | { kind: 'create'; path: string; text: string }
  | { kind: 'delete'; path: string };

export type Status = 'fixed' | 'manual' | 'kept';

/** What a transform says of one place. Its edits apply together or not at all. */
export interface Usage<Reason extends string = string> {
  status: Status;
  at: number;
  /** The file that `at` is in, where that is not the one being transformed. */
  path?: string;
  /** More places that share this verdict and these edits. Each becomes a finding. */
  alsoAt?: number[];
  message: string;
  reason?: Reason;
  /** Defaults to the transform's first deprecation. */
  deprecation?: string;
  edits?: Edit[];
  /** Written in this order, before `edits`. Any first part must leave work that a rerun finishes. */
  fileEdits?: FileEdit[];
}

export interface Context {
  project: Project;
  /** Tells the user something about the whole run. Repeats are shown once. */
  notice: (message: string) => void;
  /** Set in `migrate` and `scan`, which pass over what a transform run by name would take on. */
  isSweep?: boolean;
  /** What the default transforms find in a package. Missing where a run has only one file. */
  survey?: (home: Package) => Survey;
}

export interface Survey {
  /** Each place where a deprecation is used, by its id. */
  usages: Map<string, string[]>;
  /** Files that could not be checked. */
  unchecked: string[];
}

export interface Transform<Reason extends string = string> {
  name: string;
  summary: string;
  deprecations: readonly string[];
  /** Whether `migrate` and `scan` run it without being asked. */
  isDefault: boolean;
  fileKinds: readonly FileKind[];
  /** Set where usages carry `fileEdits`: such a transform gets a pass of its own. */
  editsOtherFiles?: boolean;
  /** Visits the `package.json` of each package that the paths touch, in place of its files. */
  isPerPackage?: boolean;
  /** Every reason for leaving a usage alone, each with what a person should do. */
  reasons: Readonly<Record<Reason, string>>;
  /** A cheap test that saves the parse. */
  mayApply: (file: SourceFile, context: Context) => boolean;
  find: (file: SourceFile, context: Context) => Usage<Reason>[];
}
