// What the engine and a family of transforms hand each other.
import type { Option } from '../core/option.js';
import type { Finding, Report, Road } from '../core/report.js';
import type { OwnTransformOf, TransformOf } from '../core/transform.js';
import type { SourceFile } from '../syntax/source-file.js';
import type { Project, ProjectOptions } from './project.js';

export interface Context {
  project: Project;
  /** All options of the run. Each family knows the types of its own. */
  options: ProjectOptions;
  /** Tells the user something about the whole run. Repeats are shown once. */
  notice: (message: string) => void;
  /** Like `notice`, for a part of the visited file that could not be checked. */
  noteUnchecked: (message: string) => void;
  /** Set in `migrate` and `scan`, which pass over what a transform run by name would take on. */
  isSweep: boolean;
  /** Whether the run includes the default transform of this name. */
  runs: (transform: string) => boolean;
  /** Whether the run visits a file. Only a transform that spans files can rely on an answer. */
  visits?: (path: string) => boolean;
  /** Walks the project for its text files that are not ignored. `isNamed`: the run's paths cover it. */
  sourceFiles?: () => { path: string; isNamed: boolean }[];
  /** The files that the run names. Missing where it has only one, and in a worker. */
  paths?: string[];
  /** Set for an `Inspector`, which wants every usage, however far the run goes. */
  isInspection?: boolean;
  /** Missing where a run has only one file. */
  inspector?: Inspector;
}

/** Looks at files beyond the paths of a run, and changes nothing. */
export interface Inspector {
  filesIn: (folders: string[], isWanted: (path: string) => boolean) => string[];
  /** What the default transforms find in a file, and whether they could check all of it. */
  inspect: (path: string, project: Project) => { findings: Finding[]; isChecked: boolean };
}

export type Transform<Reason extends string = string, Given = Context> = TransformOf<
  SourceFile,
  Given,
  Reason
>;

export type OwnTransform = OwnTransformOf<SourceFile>;
export type AnyTransform = Transform | OwnTransform;

/** Reports what the run would do with these options changed. Nothing is written. */
export type Planner = (changes: Record<string, unknown>) => Promise<Report>;

/** What lies beyond a run: the usages that it leaves for later, and the steps to the end. */
export interface Outlook {
  findings: Finding[];
  road: Road;
  /** The major that a finding of the scan blocks, if it blocks one. */
  majorOf: (finding: Finding) => number | undefined;
  /** For one of `findings`: what the run that goes so far says of it. */
  whenDue: (finding: Finding) => Finding | undefined;
}

export interface Family {
  options: Readonly<Record<string, Option>>;
  /** When a deprecation goes and where its guide is, if the id is one of this family's. */
  describe?: (id: string) => { until: string; url?: string } | undefined;
  /** Called in a scan only, before `extendReport`. */
  lookAhead?: (
    report: Report,
    paths: string[],
    context: Context,
    plan: Planner,
  ) => Promise<Outlook | undefined>;
  /** Adds what only this family knows to a finished report. `paths` are the files of the run. */
  extendReport?: (report: Report, paths: string[], context: Context) => void;
}

export interface Collection {
  families: readonly Family[];
  /** In the order they run. */
  transforms: readonly Transform[];
  /** The modules that this run names, once they are loaded. */
  own?: readonly OwnTransform[];
}
