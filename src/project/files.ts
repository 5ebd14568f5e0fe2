// A cached, read-only view of the disk.
import { readdirSync, readFileSync, statSync, type Dirent } from 'node:fs';
import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import { memoize, once } from '../core/lazy.js';
import { parseJsonObject, type JsonObject } from '../syntax/json.js';
import { ParseError } from '../syntax/parse-error.js';
import { Script } from '../syntax/script/script.js';
import { Template } from '../syntax/template/template.js';
import { decode } from './encoding.js';
import { isInside, upwardsFrom } from './paths.js';

/** A file that the project's model needs is broken, so files that depend on it cannot be judged. */
export class BrokenFileError extends Error {
  constructor(
    readonly path: string,
    readonly text: string,
    readonly fault: ParseError,
  ) {
    super(fault.message);
  }
}

export class Files {
  /** `pending` holds texts that earlier transforms produced; `null` marks a deleted file. */
  constructor(
    private readonly pending: ReadonlyMap<string, string | null> = new Map(),
    /** The text of a file that the caller has read already. */
    private readonly known?: (path: string) => string | undefined,
  ) {}

  private readonly entries = memoize(
    (folder: string): Dirent[] => attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [],
  );

  /** Every file below `folder`, sorted. Links to folders and installed packages are not entered. */
  readonly list: (folder: string) => string[] = memoize((folder: string) => {
    const found = new Set(this.listOnDisk(folder));
    for (const [path, text] of this.pending) {
      if (text === null) found.delete(path);
      else if (isInside(folder, path)) found.add(path);
    }
    return [...found].sort();
  });

  /** Undefined for a file that is missing or does not parse. */
  readonly script = memoize((path: string): Script | undefined => {
    const text = this.read(path);
    return text === undefined ? undefined : attempt(() => new Script(path, text));
  });

  readonly template = memoize((path: string): Template | undefined => {
    const text = this.read(path);
    return text === undefined ? undefined : attempt(() => new Template(text));
  });

  /** Like `script`, for a file that a decision cannot do without. */
  requiredScript(path: string): Script | undefined {
    return this.parsed(path, (text) => new Script(path, text));
  }

  read(path: string): string | undefined {
    if (this.pending.has(path)) return this.pending.get(path) ?? undefined;
    return this.known?.(path) ?? this.readFromDisk(path);
  }

  private readonly readFromDisk = memoize((path: string): string | undefined =>
    this.isFile(path) ? attempt(() => decode(readFileSync(path)).text) : undefined,
  );

  readonly json = memoize((path: string): JsonObject | undefined =>
    this.parsed(path, parseJsonObject),
  );

  private parsed<T>(path: string, parse: (text: string) => T): T | undefined {
    const text = this.read(path);
    try {
      return text === undefined ? undefined : parse(text);
    } catch (error) {
      throw error instanceof ParseError ? new BrokenFileError(path, text ?? '', error) : error;
    }
  }

  isFile(path: string): boolean {
    if (this.pending.has(path)) return this.pending.get(path) !== null;
    return this.known?.(path) !== undefined || this.typeOnDisk(path) === 'file';
  }

  readonly isFolder = (path: string): boolean =>
    this.typeOnDisk(path) === 'folder' || this.pendingFolders().has(path);

  private readonly typeOnDisk = memoize((path: string): 'file' | 'folder' | undefined => {
    const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : undefined;
  });

  private readonly pendingFolders = once((): Set<string> => {
    const paths = [...this.pending].filter(([, text]) => text !== null).map(([path]) => path);
    return new Set([...new Set(paths.map((path) => posix.dirname(path)))].flatMap(upwardsFrom));
  });

  private listOnDisk(folder: string): string[] {
    return this.entries(folder).flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (!entry.isDirectory()) return [path];
      return /^(node_modules|\.git|\.yarn|\.pnpm-store)$/.test(entry.name)
        ? []
        : this.listOnDisk(path);
    });
  }
}
