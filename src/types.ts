// The types that every layer shares. Nothing here exists at run time.
import type { Usage } from './core/usage.js';
import type { Package } from './ember/project/package.js';
import type { Project } from './ember/project/project.js';
import type { FileKind, SourceFile } from './syntax/source-file.js';

/** The options of the transforms for libraries. */
export interface LibraryOptions {
  /** The installed packages whose deprecations count. */
  package?: string[];
  /** The path of a Custom Elements Manifest. */
  manifest?: string;
  /** Replacements to apply though they are not proven: `Old`, or `Old=New`. */
  accept?: string[];
  symbol?: string;
  replacement?: string;
  removal?: string;
  warn?: 'once' | 'moodle';
  release?: string;
}

export interface Context {
  project: Project;
  options?: LibraryOptions;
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
  /** The options that only this transform and its kin take. */
  options?: readonly (keyof LibraryOptions)[];
  /** Throws a `UsageError` if the options make no sense. */
  validate?: (context: Context) => void;
  /** The error to give if a whole run finds nothing in any script. */
  mustFind?: (options: LibraryOptions) => string;
  /** What it keeps is what the user asked for, so the summary lists it. */
  listsKept?: boolean;
  /** A cheap test that saves the parse. */
  mayApply: (file: SourceFile, context: Context) => boolean;
  find: (file: SourceFile, context: Context) => Usage<Reason>[];
}
