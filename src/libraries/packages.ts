// The packages that `--package` names, and the version of a package.
import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import { lazyPackage } from '../core/lazy.js';
import { suggest, UsageError } from '../core/usage-error.js';
import type { Package } from '../project/package.js';
import { upwardsFrom } from '../project/paths.js';
import type { Project } from '../project/project.js';
import { dig } from '../syntax/json.js';
import type { LibraryContext } from './family.js';

const toml = lazyPackage<typeof import('smol-toml')>('smol-toml');

export function requirePackages({ project, options }: LibraryContext): Package[] {
  const home = project.packageOf(`${project.cwd}/package.json`);
  return (options.package ?? []).map((name) => {
    const found =
      project.findPackage(home, name) ??
      project.packagesBelow(project.cwd).flatMap((each) => project.installed(each, name) ?? [])[0];
    if (found) return found;
    throw new UsageError(
      `the package "${name}" is not installed. ${suggest(name, home.dependencyNames(), 'Install it first.')}`,
    );
  });
}

/** The version in the nearest `package.json` or `pyproject.toml` that has one. */
export function versionAt({ files }: Project, path: string): string | undefined {
  for (const folder of upwardsFrom(posix.dirname(path))) {
    const text = path.endsWith('.py') ? files.read(`${folder}/pyproject.toml`) : undefined;
    const python = text === undefined ? undefined : attempt(() => toml().parse(text));
    const version =
      dig(python, 'project', 'version') ??
      dig(python, 'tool', 'poetry', 'version') ??
      files.json(`${folder}/package.json`)?.version;
    if (typeof version === 'string') return version;
  }
  return undefined;
}
