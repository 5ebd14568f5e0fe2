// Which settings each file is checked under. The user's own are adapted in memory.
import { posix } from 'node:path';
import type { API, ParsedCommandLine } from 'typescript-7/sync';
import { memoize } from '../../core/lazy.js';
import { upwardsFrom } from '../../project/paths.js';
import type { Project } from '../../project/project.js';

export interface Config {
  /** It exists in memory only, beside the one that it extends. */
  path: string;
  text: string;
  /** The visited files that are judged under it. */
  visited: string[];
  /** All files in which an edit might cause an error. */
  roots: string[];
}

export const isCheckable = (path: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/.test(path);

/** `a.gts` is checked as `a.gts.ts`, and `moduleSuffixes` lets `./a` find that. */
export const FOREIGN_EXTENSIONS = ['.gts', '.gjs', '.jux'];

const FORCED = {
  allowJs: true,
  checkJs: true,
  noCheck: false,
  noEmit: true,
  skipLibCheck: false,
  composite: false,
  declaration: false,
  isolatedDeclarations: false,
  // A name that an edit leaves unused changes no behaviour.
  noUnusedLocals: false,
};

const DEFAULTS = {
  target: 'esnext',
  module: 'preserve',
  strict: false,
  maxNodeModuleJsDepth: 2,
};

export function configsFor(api: API, project: Project, paths: string[]): Config[] {
  const { files, cwd } = project;
  const parsed = memoize((path: string) => api.parseConfigFile(path));
  const members = memoize((path: string) => new Set<string>(parsed(path).fileNames));
  const withReferences = memoize((first: string): string[] => {
    const all = new Set([first]);
    for (const config of all) {
      for (const { path } of parsed(config).projectReferences ?? []) {
        const target = files.isFile(path) ? path : `${path}/tsconfig.json`;
        if (files.isFile(target)) all.add(target);
      }
    }
    return [...all];
  });
  const above = memoize((folder: string): string[] =>
    upwardsFrom(folder)
      .flatMap((each) => ['tsconfig', 'jsconfig'].map((name) => posix.join(each, `${name}.json`)))
      .filter((path) => files.isFile(path)),
  );
  function homeOf(path: string): string | undefined {
    const configs = above(posix.dirname(path));
    for (const config of configs) {
      const home = withReferences(config).find((each) => members(each).has(path));
      if (home) return home;
    }
    return configs[0];
  }

  const groups = new Map<string | undefined, string[]>();
  for (const path of paths) {
    const home = homeOf(path);
    groups.set(home, groups.get(home) ?? []);
    groups.get(home)?.push(path);
  }
  const suffixes = FOREIGN_EXTENSIONS.filter((extension) =>
    paths.some((path) => path.replace(/\.\w+$/, '').endsWith(extension)),
  );
  return [...groups].map(([home, visited]) => {
    const own = home === undefined ? undefined : parsed(home);
    const others =
      own?.fileNames ??
      (paths.length > 1 ? files.list(cwd).filter((path) => path.endsWith('.d.ts')) : []);
    const roots = [...new Set([...others, ...visited])].filter(isCheckable);
    const json = {
      extends: home,
      compilerOptions: {
        ...(own ? pathsOf(own, posix.dirname(home ?? '')) : DEFAULTS),
        ...(!own?.options.jsx && { jsx: 'preserve' }),
        // Before version 6, TypeScript took in every `@types` package unasked.
        ...(!own?.options.types && { types: ['*'] }),
        ...(suffixes.length > 0 && {
          moduleSuffixes: [...(own?.options.moduleSuffixes ?? ['']), ...suffixes],
        }),
        ...FORCED,
      },
      files: roots,
      include: [],
      references: own?.projectReferences
        ?.map(({ path }) => ({ path }))
        .filter(() => own.fileNames.length > 0),
    };
    const path = `${home ?? `${cwd}/tsconfig.json`}.undeprecate.json`;
    return { path, text: JSON.stringify(json), visited, roots };
  });
}

/** TypeScript 7 ignores `baseUrl`, so `paths` has to say the same. */
function pathsOf({ options }: ParsedCommandLine, folder: string): object {
  const { baseUrl, paths = {} } = options as { baseUrl?: string; paths?: Record<string, string[]> };
  if (baseUrl === undefined) return {};
  const entries = Object.entries({ '*': ['*'], ...paths }).map(([pattern, targets]) => [
    pattern,
    targets.map((target) =>
      /^(\/|\w:)/.test(target) ? target : posix.join(baseUrl || folder, target),
    ),
  ]);
  return { paths: Object.fromEntries(entries) as object };
}
