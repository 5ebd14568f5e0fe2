// The project's files as one pass sees them: the disk, under what earlier passes made of it.
import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import { memoize, memoizeWeakly, once } from '../core/lazy.js';
import { parseJsonObject, type JsonObject } from '../syntax/json.js';
import { ParseError } from '../syntax/parse-error.js';
import type { Script } from '../syntax/script/script.js';
import { TEMPLATE_PATH, type SourceFile } from '../syntax/source-file.js';
import type { Template } from '../syntax/template/template.js';
import { Disk } from './disk.js';
import { Parses } from './parses.js';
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

const layoutsOf = memoizeWeakly<Disk, (key: string) => object>(() => memoize(() => ({})));

/** Remembers an answer for all views in which the same files exist, with the same JSON. */
export function memoizeByLayout<Key, Value>(
  compute: (files: Files, key: Key) => Value,
): (files: Files) => (key: Key) => Value {
  const known = memoizeWeakly<object, Map<Key, Value>>(() => new Map());
  return (files) => (key) => {
    const results = known(files.layout());
    if (!results.has(key)) results.set(key, compute(files, key));
    return results.get(key) as Value;
  };
}

const listings = memoizeByLayout((files, folder: string): string[] => {
  const found = new Set(files.disk.list(folder));
  for (const [path, exists] of files.comingsAndGoings()) {
    if (!exists) found.delete(path);
    else if (isInside(folder, path)) found.add(path);
  }
  return [...found].sort();
});

export class Files {
  /** `pending` holds texts that earlier transforms produced; `null` marks a deleted file. */
  constructor(
    private readonly pending: ReadonlyMap<string, string | null> = new Map(),
    readonly disk = new Disk(),
    readonly parses = new Parses(),
  ) {}

  /** The files that earlier transforms created or deleted, each with whether it exists now. */
  readonly comingsAndGoings = once((): [string, boolean][] =>
    [...this.pending]
      .filter(([path, text]) => text === null || !this.disk.typeOf(path))
      .map(([path, text]) => [path, text !== null]),
  );

  /** Two views have the same layout if the same files exist in both, with the same JSON. */
  readonly layout = once((): object => {
    const changes = [...this.pending].filter(
      ([path, text]) => text === null || path.endsWith('.json') || !this.disk.typeOf(path),
    );
    const key = changes.map(([path, text]) => (path.endsWith('.json') ? path + text : path));
    return layoutsOf(this.disk)(key.join('\0'));
  });

  /** Every file below `folder`, sorted. Links to folders and installed packages are not entered. */
  readonly list: (folder: string) => string[] = listings(this);

  /** Undefined for a file that is missing. */
  readonly source = memoize((path: string): SourceFile | undefined => {
    const text = this.read(path);
    if (text === undefined) return undefined;
    return this.parses.of(path, text, { isHeld: TEMPLATE_PATH.test(path) });
  });

  /** Undefined for a file that is missing or does not parse. */
  readonly script = memoize((path: string): Script | undefined =>
    attempt(() => this.source(path)?.script()),
  );

  readonly template = memoize((path: string): Template | undefined =>
    attempt(() => this.source(path)?.template()),
  );

  /** Like `script`, for a file that a decision cannot do without. */
  requiredScript(path: string): Script | undefined {
    return this.parsed(path, () => this.source(path)?.script());
  }

  read(path: string): string | undefined {
    const text = this.pending.get(path);
    return text === undefined ? this.disk.read(path) : (text ?? undefined);
  }

  readonly json = memoize((path: string): JsonObject | undefined =>
    this.parsed(path, this.pending.has(path) ? parseJsonObject : () => this.disk.json(path)),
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
    const text = this.pending.get(path);
    return text === undefined ? this.disk.typeOf(path) === 'file' : text !== null;
  }

  readonly isFolder = (path: string): boolean =>
    this.disk.typeOf(path) === 'folder' || this.pendingFolders().has(path);

  private readonly pendingFolders = once((): Set<string> => {
    const paths = [...this.pending].filter(([, text]) => text !== null).map(([path]) => path);
    return new Set([...new Set(paths.map((path) => posix.dirname(path)))].flatMap(upwardsFrom));
  });
}
