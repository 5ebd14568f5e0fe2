// Pattern files: those that `--patterns` gives, and the one that a library's package.json names.
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { suggest, UsageError } from '../../core/usage-error.js';
import { absolutePath, isInside } from '../../project/paths.js';
import type { Project } from '../../project/project.js';
import { dig, isObject, parseJsonObject, type JsonObject } from '../../syntax/json.js';
import { Lines } from '../../syntax/lines.js';
import { ParseError } from '../../syntax/parse-error.js';
import type { LibraryContext } from '../family.js';
import { parsePattern, type Pattern } from './pattern.js';

interface PatternFile {
  /** Missing for the project's own deprecations. */
  package?: string;
  patterns: Pattern[];
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

function checkKeys(object: JsonObject, known: string[]): void {
  const odd = Object.keys(object).find((key) => !known.includes(key));
  if (odd !== undefined)
    throw new UsageError(
      `unknown key "${odd}". ${suggest(odd, known, `The keys are ${known.join(', ')}.`)}`,
    );
}

function readImports(imports: unknown = {}): Map<string, string[]> {
  if (!isObject(imports)) throw new UsageError('"imports" must map names to modules');
  return new Map(
    Object.entries(imports).map(([name, value]) => {
      const modules: unknown[] = [value].flat();
      if (modules.length > 0 && modules.every(isText)) return [name, modules];
      throw new UsageError(`"imports" must give ${name} a module, or a list of modules`);
    }),
  );
}

function readPattern(entry: unknown): Pattern {
  if (isObject(entry)) checkKeys(entry, ['before', 'after', 'imports']);
  if (!isObject(entry) || !isText(entry.before) || !isText(entry.after))
    throw new UsageError('it needs "before" and "after", both strings');
  return parsePattern(entry.before, entry.after, readImports(entry.imports));
}

/** Puts `place` before what `read` complains of. */
function within<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(`${place}: ${error.message.replace(/(?<![.?])$/, '.')}`);
  }
}

function parsePatternFile(text: string): PatternFile {
  let json: JsonObject;
  try {
    json = parseJsonObject(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new UsageError(`line ${new Lines(text).positionOf(error.offset).line}: ${error.message}`);
  }
  const { version, package: name, patterns } = json;
  if (typeof version === 'number' && version > 1)
    throw new UsageError(`it has version ${version}, which needs a newer undeprecate`);
  if (version !== 1) throw new UsageError('a pattern file needs "version": 1');
  checkKeys(json, ['$schema', 'version', 'package', 'patterns']);
  if (name !== undefined && !isText(name)) throw new UsageError('"package" must be a name');
  if (!Array.isArray(patterns)) throw new UsageError('"patterns" must be a list');
  return {
    package: name,
    patterns: patterns.map((entry, index) =>
      within(`pattern ${index + 1}`, () => readPattern(entry)),
    ),
  };
}

const readerOf = memoizeWeakly((project: Project) =>
  memoize((path: string): PatternFile =>
    within(project.relative(path), () => {
      const text = project.files.isFile(path) ? project.files.read(path) : undefined;
      if (text === undefined) throw new UsageError('there is no such pattern file');
      return parsePatternFile(text);
    }),
  ),
);

/** Throws a `UsageError` for a file that is missing or wrong. */
export function givenPatternFiles({ project, options }: LibraryContext): PatternFile[] {
  return (options.patterns ?? []).map((path) => readerOf(project)(absolutePath(project.cwd, path)));
}

/** The user cannot mend a library's file, so a fault in it stops nothing. */
function shippedPatterns(
  { project, notice }: LibraryContext,
  from: string,
  name?: string,
): Pattern[] {
  const home = project.packageOf(from);
  const library = name === undefined ? home : project.findPackage(home, name);
  const named = dig(library?.manifest, 'undeprecate', 'patterns');
  if (!library || named === undefined) return [];
  try {
    const path = isText(named) ? absolutePath(library.root, named) : '';
    if (isInside(library.root, path)) return readerOf(project)(path).patterns;
    throw new UsageError('"undeprecate.patterns" must name a file inside the package.');
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    notice(`The patterns of ${name ?? 'this package'} were not used. ${error.message}`);
    return [];
  }
}

/** The patterns for what one package declares, the user's own first. */
export function patternsFor(context: LibraryContext, from: string, name?: string): Pattern[] {
  const own = context.project.packageOf(from).name;
  const given = givenPatternFiles(context).filter(
    (file) => file.package === name || (name === undefined && file.package === own),
  );
  return [...given.flatMap(({ patterns }) => patterns), ...shippedPatterns(context, from, name)];
}
