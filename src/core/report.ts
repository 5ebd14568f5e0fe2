// The report of a run, as programs read it. Fields may be added, and never taken away.
import type { Details, Status } from './usage.js';

export interface Finding extends Details {
  transform: string;
  deprecation: string;
  /** Relative to `cwd`, with `/`. */
  file: string;
  /** Counted from 1, in the file as it was read. */
  line: number;
  column: number;
  status: Status;
  /** Why a usage is `manual` or `kept`: one of its transform's reason codes, or `ignored`. */
  reason?: string;
  message: string;
  /** What a person should do about that reason. */
  advice?: string;
  /** In a scan, on a usage that goes later: whether a run that goes so far would fix it. */
  automatic?: boolean;
}

export interface ReportError {
  file: string;
  /** 1:1 where the fault concerns the whole file. */
  line: number;
  column: number;
  message: string;
}

export interface DeprecationSummary extends Record<Status, number> {
  id: string;
  /** The release or date that removes it. An optional rewrite has none. */
  until?: string;
  url?: string;
  /** What the package's deprecation workflow does with it. */
  handler?: string;
}

export interface AddonReport {
  name: string;
  version: string;
  deprecations: { id: string; until?: string; places: string[] }[];
  /** Files that could not be checked. */
  unchecked: string[];
}

export interface RoadStep {
  major: number;
  /** How many usages block this major, and how many of those a migration fixes. */
  usages: number;
  automatic: number;
  command: string;
  deprecations: { id: string; usages: number; automatic: number }[];
}

export interface Road {
  /** Whose majors these are. */
  name: string;
  steps: RoadStep[];
  /** The command that takes all the steps at once. */
  command: string;
  /** What the counts leave out. */
  unseen: string[];
}

export interface Commit {
  transform: string;
  hash: string;
}

export interface Report {
  version: 1;
  summary: Record<'scanned' | 'changed' | Status | 'failed', number>;
  findings: Finding[];
  errors: ReportError[];
  deprecations: DeprecationSummary[];
  /** The files that changed, or would. */
  changedFiles: string[];
  /** What concerns the run as a whole, such as addons that are not installed. */
  notices: string[];
  /** In a dry run: the unified diff. */
  diff?: string;
  /** With `addons`: the installed addons that use something deprecated. */
  addons?: AddonReport[];
  /** In a scan: what blocks each major from here to the newest. */
  road?: Road;
  /** With `commit`: the commits made, oldest first. */
  commits?: Commit[];
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function countByStatus(findings: Finding[]): Record<Status, number> {
  const counts = { fixed: 0, manual: 0, kept: 0 };
  for (const { status } of findings) counts[status]++;
  return counts;
}
