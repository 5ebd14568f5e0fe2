// The packages of a repository, and those that `--package` names.
import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import { lazyPackage } from '../core/lazy.js';
import { suggest, UsageError } from '../core/usage-error.js';
import type { Package } from '../ember/project/package.js';
import type { Project } from '../ember/project/project.js';
import { upwardsFrom } from '../project/paths.js';
import { dig } from '../syntax/json.js';
import type { Context } from '../types.js';

const toml = lazyPackage<typeof import('smol-toml')>('smol-toml');

/** A workspace package counts whether or not it is linked. */
export function findPackage(home: Package, name: string): Package | undefined {
  return (
    home.installed(name) ??
    home.project.packagesBelow(home.project.cwd).find((each) => each.name === name)
  );
}

export function requirePackages({ project, options }: Context): Package[] {
  const home = project.packageOf(`${project.cwd}/package.json`);
  return (options?.package ?? []).map((name) => {
    const found =
      findPackage(home, name) ??
      project.packagesBelow(project.cwd).flatMap((each) => each.installed(name) ?? [])[0];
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
