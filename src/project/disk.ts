// The disk as it was when a run first looked. All passes of the run share it.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { attempt } from '../core/attempt.js';
import { memoize } from '../core/lazy.js';
import { parseJsonObject, type JsonObject } from '../syntax/json.js';
import { decode } from './encoding.js';
import { realPath } from './paths.js';

const NEVER_LISTED = /^(node_modules|\.git|\.yarn|\.pnpm-store)$/;

export class Disk {
  /** `known` gives the text of a file that the caller has read already. */
  constructor(private readonly known: (path: string) => string | undefined = () => undefined) {}

  /** Every file below `folder`. Links to folders and installed packages are not entered. */
  readonly list: (folder: string) => string[] = memoize((folder: string) => {
    const entries =
      this.typeOf(folder) === 'folder' &&
      attempt(() => readdirSync(folder, { withFileTypes: true }));
    return (entries || []).flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (!entry.isDirectory()) return [path];
      return NEVER_LISTED.test(entry.name) ? [] : this.list(path);
    });
  });

  readonly read = memoize(
    (path: string): string | undefined =>
      this.known(path) ??
      (this.typeOf(path) === 'file' ? attempt(() => decode(readFileSync(path)).text) : undefined),
  );

  /** Like `read`, parsed. It throws for a file that does not parse. */
  readonly json = memoize((path: string): JsonObject => parseJsonObject(this.read(path) ?? ''));

  readonly realPath = memoize((path: string): string => realPath(path) ?? path);

  readonly typeOf = memoize((path: string): 'file' | 'folder' | undefined => {
    if (this.known(path) !== undefined) return 'file';
    const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : undefined;
  });
}
