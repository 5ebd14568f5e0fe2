// What the page is given, as JSON. Its script shares this file, so it imports nothing of Node's.
import type { Report } from '../../core/report.js';

export interface PageFile {
  path: string;
  /** The lines around its findings, by number. */
  lines: Record<number, string>;
}

/** Whole lines that change together. Each row starts with a space, `-` or `+`. */
export interface Change {
  /** The number of the first row in the file as it was read. */
  line: number;
  rows: string[];
}

/** A usage that goes later is described as it will be once it is due. */
export interface PageFinding {
  /** An index into `files`. */
  file: number;
  line: number;
  column: number;
  status: 'automatic' | 'manual' | 'kept';
  /** The major on the road that it blocks. */
  major?: number;
  /** Set where only a run that goes as far as that major deals with it. */
  isLater?: true;
  transform: string;
  deprecation: string;
  reason?: string;
  message: string;
  advice?: string;
  /** Indexes into `changes`. */
  changes?: number[];
  movedTo?: string;
  /** The value for `--accept` that applies a suggestion. */
  accept?: string;
}

export interface PageData extends Pick<
  Report,
  'road' | 'deprecations' | 'notices' | 'errors' | 'addons'
> {
  project: string;
  version: string;
  scanned: number;
  files: PageFile[];
  changes: Change[];
  findings: PageFinding[];
}

/** How many lines are shown above and below a finding. */
export const CONTEXT_LINES = 2;
