import { getSystemErrorMap } from 'node:util';
import { BrokenFileError } from '../project/files.js';
import { Lines } from '../syntax/lines.js';

export interface FileError {
  /** Absolute. */
  path: string;
  line?: number;
  column?: number;
  message: string;
}

/** The cause of a failure in one line, with no stack and no temporary file's name. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof RangeError && /call stack/.test(error.message))
    return 'it is nested too deeply';
  const { errno } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? error.message.replace(/\n.*/s, '');
}

/** A broken file that `visited` depends on is named in its place. */
export function toFileError(error: unknown, visited: string): FileError {
  if (!(error instanceof BrokenFileError)) return { path: visited, message: describeError(error) };
  const { path, text, fault } = error;
  const position = new Lines(text).positionOf(fault.offset);
  return {
    path,
    ...position,
    message: `${fault.message}; the files that depend on it were left as they are`,
  };
}
