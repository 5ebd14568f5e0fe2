// What a walk passes over. In a repository git decides; elsewhere the `.gitignore` files do.
import { posix } from 'node:path';
import { describeError } from '../file-error.js';
import { Gitignore } from '../gitignore.js';
import { gitRecords } from './command.js';
import { ignoredAmong, nameKey, repositoryOf } from './repository.js';

export interface IgnoreRules {
  /** The repository whose list these rules follow. */
  readonly root?: string;
  /** The rules inside a folder, which may have a `.gitignore`. */
  entering(folder: string, hasGitignore: boolean): IgnoreRules;
  /** A folder's path must end in `/`. */
  ignores(path: string): boolean;
}

/** The rules for a walk that starts at `folder`. Naming an ignored folder lifts what ignores it. */
export function rulesFrom(
  folder: string,
  cwd: string,
  notice: (text: string) => void,
): IgnoreRules {
  const root = repositoryOf(folder);
  const isInstalled = `${folder.slice(root?.length)}/`.includes('/node_modules/');
  if (root === undefined || isInstalled) return Gitignore.above(folder, cwd);
  try {
    const isIgnored = folder !== root && ignoredAmong(root, [folder]).size > 0;
    const { isListed, isOpaque } = listFiles(folder, notice);
    if (isIgnored) return exceptListed(Gitignore.above(folder, cwd), isListed);
    const rules: IgnoreRules = {
      root,
      entering: (inner, hasGitignore) =>
        isOpaque(inner) ? Gitignore.above(inner, cwd).entering(inner, hasGitignore) : rules,
      ignores: (path) => !isListed(path),
    };
    return rules;
  } catch (error) {
    notice(
      `Git could not list the files of ${posix.relative(cwd, root) || 'this repository'}, so only .gitignore files were honoured (${describeError(error)}).`,
    );
    return Gitignore.above(folder, cwd);
  }
}

function exceptListed(rules: IgnoreRules, isListed: (path: string) => boolean): IgnoreRules {
  return {
    entering: (...args) => exceptListed(rules.entering(...args), isListed),
    ignores: (path) => !isListed(path) && rules.ignores(path),
  };
}

interface Listing {
  /** A file that git tracks or would add, or a folder that holds one. */
  isListed: (path: string) => boolean;
  /** A folder that git names but does not look into: a submodule that was copied without `.git`. */
  isOpaque: (folder: string) => boolean;
}

function listFiles(folder: string, notice: (text: string) => void): Listing {
  const names = gitRecords(
    folder,
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--exclude=node_modules'],
    { onWarning: (line) => notice(`While listing the files, git said: ${line}`) },
  );
  const keyOf = (name: string): string => nameKey(name.replace(/^\/|\/$/g, '')) || '.';
  const leaves = new Set(names.map(keyOf));
  const listed = new Set(['.']);
  for (const leaf of leaves) {
    for (let key = leaf; !listed.has(key); key = posix.dirname(key)) listed.add(key);
  }
  return {
    isListed: (path) => listed.has(keyOf(path.slice(folder.length))),
    isOpaque: (path) => leaves.has(keyOf(path.slice(folder.length))),
  };
}
