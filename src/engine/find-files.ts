// Turns the paths of a run into files. Links are never followed out of the project.
import { existsSync, readdirSync, statSync, type Dirent } from 'node:fs';
import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import { lazyPackage, memoize } from '../core/lazy.js';
import { suggest, UsageError } from '../core/usage-error.js';
import { absolutePath, isInside, realPath, upwardsFrom } from '../project/paths.js';
import { describeError, type FileError } from './file-error.js';
import { rulesFrom, type IgnoreRules } from './git/listing.js';
import { areWorktreesOfOneRepository, isRepositoryRoot } from './git/repository.js';
import type { Options } from './options.js';

const picomatch = lazyPackage<typeof import('picomatch')>('picomatch');

/** The folders and files of package managers and of version control. */
const NEVER_SOURCE = new Set([
  ...['node_modules', 'bower_components', 'jspm_packages', 'site-packages'],
  ...['.node_modules.ember-try', '.bower_components.ember-try'],
  ...['.yarn', '.yarn-cache', '.pnpm', '.pnpm-store', '.npm', '.bun', '.corepack'],
  ...['.pnp', '.pnp.js', '.pnp.cjs', '.pnp.mjs', '.pnp.loader.mjs', '.pnp.data.json'],
  ...['.git', '.hg', '.svn', '.jj'],
]);
const GENERATED = new Set(['dist', 'tmp', 'vendor']);
/** Below these folders, `vendor` is a route or a component like any other. */
const EMBER_SOURCE =
  /\/(app|addon|tests)\/(templates|components|routes|controllers|pods|integration|acceptance|unit)(\/|$)/;

const BLUEPRINT_FILES = /\/blueprints\/[^/]+\/([\w-]+-)?files$/;

export interface FoundFiles {
  paths: string[];
  errors: FileError[];
  notices: string[];
}

export function findFiles(
  { cwd, paths, ignore = [], ignoreRoot = cwd }: Options,
  isWanted: (path: string) => boolean,
): FoundFiles {
  const found = new Set<string>();
  const errors: FileError[] = [];
  const notices: string[] = [];
  const relative = (path: string): string => posix.relative(cwd, path);
  const isExcluded = exclusionTest(ignore, (path) => posix.relative(ignoreRoot, path));

  /** The real path, unless a link leads from inside the project to outside it. */
  function resolveLinks(path: string): string | undefined {
    const real = realPath(path);
    if (real && (isInside(cwd, real) || !isInside(cwd, path) || path.includes('/node_modules/')))
      return real;
    notices.push(
      `${relative(path)} is a link that leads ${real ? 'out of the project' : 'nowhere'}, so it was passed over.`,
    );
    return undefined;
  }

  const rulesAt = memoize((folder: string) => rulesFrom(folder, cwd, (text) => notices.push(text)));

  const walked = new Set<string>();
  function* walk(
    folder: string,
    outer: IgnoreRules,
    isNamed: (name: string) => boolean,
  ): Generator<string> {
    if (walked.has(folder)) return;
    walked.add(folder);
    const entries = readFolder(folder);
    const hasGitignore = entries.some(({ name }) => name === '.gitignore');
    const rules = outer.entering(folder, hasGitignore);
    for (const entry of entries) {
      const { name } = entry;
      const path = posix.join(folder, name);
      const isLink = entry.isSymbolicLink();
      if (entry.isDirectory() || (isLink && isFolder(path))) {
        const isPassedOver =
          NEVER_SOURCE.has(name) || (GENERATED.has(name) && !EMBER_SOURCE.test(folder));
        if (isExcluded(path) || (!isNamed(name) && (isPassedOver || rules.ignores(`${path}/`))))
          continue;
        if (BLUEPRINT_FILES.test(path) && !isNamed(name)) {
          notices.push(
            'The files that blueprints generate from are not valid code yet, so they were passed over.',
          );
          continue;
        }
        const real = isLink ? resolveLinks(path) : path;
        if (!real) continue;
        const isRoot = isRepositoryRoot(real);
        const isOtherCheckout =
          isRoot &&
          rules.root &&
          rules.root !== real &&
          areWorktreesOfOneRepository(rules.root, real);
        if (isOtherCheckout && !isNamed(name)) {
          notices.push(
            `${relative(path)} is another worktree of this repository, so it was passed over.`,
          );
          continue;
        }
        yield* walk(real, isLink || isRoot || isNamed(name) ? rulesAt(real) : rules, isNamed);
      } else if (
        (entry.isFile() || isLink) &&
        isWanted(path) &&
        !isExcluded(path) &&
        (!NEVER_SOURCE.has(name) || isNamed(name)) &&
        !rules.ignores(path)
      ) {
        const real = isLink ? resolveLinks(path) : path;
        if (real) yield real;
      }
    }
  }

  function readFolder(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      errors.push({ path: folder, message: `cannot be read: ${describeError(error)}` });
      return [];
    }
  }

  function expandPath(path: string): string[] {
    const real = resolveLinks(path);
    if (!real || isExcluded(real)) return [];
    if (isFolder(real)) return [...walk(real, rulesAt(real), () => false)];
    if (isWanted(real)) return [real];
    notices.push(
      `${relative(path)} is not a kind of file that this run reads, so it was passed over.`,
    );
    return [];
  }

  function expandGlob(pattern: string): string[] {
    const { base, glob } = picomatch().scan(pattern, { unescape: true });
    const folder =
      glob && isFolder(absolutePath(cwd, base)) ? resolveLinks(absolutePath(cwd, base)) : undefined;
    if (!folder) return [];
    const matches = picomatch()([glob, `${glob}/**`], { dot: true });
    const named = glob.split(/[/{},]/);
    const files = walk(folder, rulesAt(folder), (name) => named.includes(name));
    return [...files].filter((path) => matches(posix.relative(folder, path)));
  }

  for (const given of paths?.length ? paths : ['.']) {
    // Backslashes are Windows' separators, unless a file really has that name.
    const spelled = existsSync(absolutePath(cwd, given)) ? given : given.replaceAll('\\', '/');
    const path = absolutePath(cwd, spelled);
    walked.clear();
    const files = existsSync(path) ? expandPath(path) : expandGlob(spelled);
    if (files.length === 0 && !existsSync(path)) throw noMatch(given, path, relative);
    for (const file of files) found.add(file);
  }
  return { paths: [...found].sort(), errors, notices };
}

function isFolder(path: string): boolean {
  return attempt(() => statSync(path).isDirectory()) ?? false;
}

/** As in `.gitignore`, a pattern with no slash matches at any depth, and a folder with its content. */
function exclusionTest(
  patterns: string[],
  relative: (path: string) => string,
): (path: string) => boolean {
  if (patterns.length === 0) return () => false;
  const globs = patterns
    .map((pattern) => pattern.replaceAll('\\', '/').replace(/\/$/, ''))
    .map((pattern) => (posix.isAbsolute(pattern) ? relative(pattern) : pattern))
    .map((pattern) => (pattern.includes('/') ? pattern : `**/${pattern}`))
    .flatMap((glob) => [glob, `${glob}/**`]);
  const matches = picomatch()(globs, { dot: true });
  return (path) => relative(path) !== '' && matches(relative(path));
}

function noMatch(given: string, path: string, relative: (path: string) => string): UsageError {
  const ancestors = upwardsFrom(path);
  const depth = ancestors.findIndex(isFolder);
  const [wrong = path, folder = '.'] = ancestors.slice(depth - 1);
  const names = attempt(() => readdirSync(folder)) ?? [];
  const candidates = names.map((name) =>
    relative(posix.join(folder, name, path.slice(wrong.length))),
  );
  const hint = suggest(relative(path), candidates, 'Paths are relative to --cwd.');
  return new UsageError(`"${given}" matches no file that this run reads. ${hint}`);
}
