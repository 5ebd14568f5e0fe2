// From an import's specifier to a file, by ember-cli's rules: `my-addon/x` is in `addon/`.
import { posix } from 'node:path';
import { memoizeWeakly } from '../../core/lazy.js';
import { packageNameOf } from '../../project/package.js';
import { createResolver } from '../../project/resolver.js';
import type { SourceFile } from '../../syntax/source-file.js';
import { addonsOf } from './addons.js';
import type { EmberPackage, EmberProject } from './package.js';

const EXTENSIONS = ['.js', '.ts', '.gjs', '.gts', '.mjs', '.hbs', '.handlebars'];
/** Ember's own modules are known by name, and never read. */
export const FRAMEWORK = /^(ember$|ember\/|@ember\/|@glimmer\/)/;

const resolvers = memoizeWeakly((project: EmberProject) =>
  createResolver(project.base, {
    extensions: EXTENSIONS,
    ownPaths: (folder, specifier) =>
      builtPaths(project.packageOf(`${folder}/_`), folder, specifier),
  }),
);

const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

const specifiers = memoizeWeakly((file: SourceFile): string[] =>
  [...file.text.matchAll(IMPORT)].map(([, text = '']) => text),
);

/** What a script imports, read from its text. One in a comment only makes a verdict more careful. */
export function specifiersIn({ project }: Pick<EmberPackage, 'project'>, path: string): string[] {
  const file = project.files.source(path);
  return file ? specifiers(file) : [];
}

export function resolveImport(
  project: EmberProject,
  from: string,
  specifier: string,
): string | undefined {
  return FRAMEWORK.test(specifier) ? undefined : resolvers(project)(from, specifier);
}

function* builtPaths(owner: EmberPackage, folder: string, specifier: string): Generator<string> {
  if (specifier.startsWith('.')) {
    const below = posix.join(folder, specifier).slice(owner.root.length);
    const rest = /^\/(?:tests\/dummy\/)?app\/(.*)$/s.exec(below)?.[1];
    if (rest) yield* inMergedApp(owner, rest);
    return;
  }
  const name = packageNameOf(specifier) ?? '';
  const rest = specifier.slice(name.length + 1);
  if (name === 'dummy') yield `${owner.root}/tests/dummy/app/${rest}`;
  const member = owner.family().find((each) => each.config().modulePrefixes.includes(name));
  const target = member ?? (name ? (owner.installed(name) ?? builtAs(owner, name)) : undefined);
  if (!target || (!member && !target.isAddon)) return;
  for (const tree of ['addon', 'app', 'src', 'dist', '.'])
    yield posix.join(target.root, tree, rest || 'index');
  if (!target.isAddon) yield* inMergedApp(owner, rest);
}

/** `@scope/my-addon` may call itself `my-addon` in its `index.js`, and is then imported so. */
function builtAs(owner: EmberPackage, name: string): EmberPackage | undefined {
  const scoped = owner.dependencyNames().find((each) => each.endsWith(`/${name}`));
  const addon = scoped === undefined ? undefined : owner.installed(scoped);
  return addon?.config().modulePrefixes.includes(name) ? addon : undefined;
}

/** Every addon's `app/` is merged into the app's, so a path in one may be a file of another. */
function* inMergedApp(owner: EmberPackage, rest: string): Generator<string> {
  for (const member of owner.family()) yield `${member.root}/app/${rest}`;
  for (const addon of addonsOf(owner).found) yield `${addon.root}/app/${rest}`;
}
