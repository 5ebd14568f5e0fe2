// What a transform says of the places that it finds.
import type { Edit } from './edits.js';

/** A change to a file other than the one being transformed. Paths are absolute. */
export type FileEdit =
  | { kind: 'edit'; path: string; edits: Edit[] }
  /** Sets a value in a JSON file. Any number of these compose, whatever the file holds so far. */
  | { kind: 'set'; path: string; keys: string[]; value: string; notice?: string }
  | { kind: 'create'; path: string; text: string }
  | { kind: 'move'; path: string; to: string }
  | { kind: 'delete'; path: string };

export type Status = 'fixed' | 'manual' | 'kept';

/** What a library's authors declared. It goes into the finding as it is. */
export interface Details {
  replacement?: string;
  since?: string;
  /** The version that removes it. */
  removal?: string;
  /** The value for `--accept` that would apply the replacement. */
  accept?: string;
}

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
  details?: Details;
  /** Usages with the same group share edits, so ignoring one keeps them all. */
  group?: object;
  edits?: Edit[];
  fileEdits?: FileEdit[];
}

export function fixed(at: number, message: string, edits: Edit[]): Usage<never> {
  return { status: 'fixed', at, message, edits };
}

export function manual<Reason extends string>(
  at: number,
  reason: Reason,
  message: string,
): Usage<Reason> {
  return { status: 'manual', at, reason, message };
}

export function kept<Reason extends string>(
  at: number,
  reason: Reason,
  message: string,
): Usage<Reason> {
  return { status: 'kept', at, reason, message };
}
