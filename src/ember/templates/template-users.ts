// Who else uses a template: scripts that import or name it, and templates that include it.
import { posix } from 'node:path';
import { attempt } from '../../core/attempt.js';
import { memoizeWeakly } from '../../core/lazy.js';
import { SourceFile, TEMPLATE_PATH } from '../../syntax/source-file.js';
import type { Scope } from '../../syntax/template/template-index.js';
import { addonsOf } from '../project/addons.js';
import { resolveImport } from '../project/imports.js';
import { withoutExtension } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';

export const SCRIPT_PATH = /\.(g?[jt]s|coffee)$/i;

interface Mention {
  path: string;
  text: string;
  /** The string goes on with a computed part. */
  isPrefix: boolean;
}

const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]*(?:template|\.hbs)[^'"\n]*)['"]/g;
const ANY_IMPORT = /\bfrom\s*['"]([^'"\n]*)['"]/g;
const COMPONENT_NAME = /['"`](?:template:)?(components\/[^'"`$\n]*)(\$\{|['"]\s*\+)?/g;

/** Found by text: a mention in a comment only makes the verdict more careful. */
const mentions = memoizeWeakly((owner: EmberPackage) => {
  const found: Record<'imports' | 'names', Mention[]> = { imports: [], names: [] };
  for (const path of owner.sourceFiles(SCRIPT_PATH)) {
    const source = owner.project.files.read(path) ?? '';
    for (const [list, pattern] of [
      [found.imports, path.includes('/templates/') ? ANY_IMPORT : IMPORT],
      [found.names, COMPONENT_NAME],
    ] as const) {
      for (const [, text = '', rest] of source.matchAll(pattern)) {
        list.push({ path, text, isPrefix: rest !== undefined });
      }
    }
  }
  return found;
});

/** Scripts that import a component's template, or give its name as `layoutName` does. */
export function scriptsUsing(owner: EmberPackage, template: string, name: string): string[] {
  const { imports, names } = mentions(owner);
  const basename = (path: string): string => posix.basename(withoutExtension(path));
  const importers = imports.filter(({ path, text }) => {
    if (basename(text) !== basename(template)) return false;
    // Some addons move their templates at build time, so an import that leads nowhere may lead here.
    const target = resolveImport(owner.project, path, text);
    return target === undefined || target === template || isOverridden(target);
  });
  function isOverridden(target: string): boolean {
    return (
      owner.project.packageOf(target).moduleAt(target)?.name === name && /\/app\//.test(target)
    );
  }
  const fullName = `components/${name}`;
  // A name cannot reach a co-located template. A wholly computed one counts only where `this.` is safe anyway.
  const isReachable = !owner.project.packageOf(template).moduleAt(template)?.isColocated;
  const namers = names.filter(
    ({ text, isPrefix }) =>
      isReachable &&
      (isPrefix
        ? fullName.startsWith(text) && (text !== 'components/' || !owner.hasTemplateOnlyComponents)
        : fullName === text),
  );
  return [...new Set([...importers, ...namers].map(({ path }) => path))];
}

export interface PartialCall {
  path: string;
  /** Undefined where the partial's name is computed. */
  name: string | undefined;
  scope: Scope;
}

/** `a/-b`, `a/_b` and `a.b` all name the partial `a/b`. */
export function partialName(name: string): string {
  return name.replaceAll('.', '/').replace(/(^|\/)[-_](?=[^/]*$)/, '$1');
}

function partialCallsIn({ project: { files } }: EmberPackage, paths: string[]): PartialCall[] {
  return paths.flatMap((path) => {
    const text = files.read(path) ?? '';
    const hosted = /\{\{~?\s*partial\s/.test(text)
      ? attempt(() => new SourceFile(path, text).templates().templates)
      : undefined;
    return (hosted ?? [])
      .flatMap(({ template }) => template.index.calls)
      .filter(({ name }) => name === 'partial')
      .map(
        ({
          node: {
            params: [target],
          },
          scope,
        }) => ({
          path,
          name: target?.type === 'StringLiteral' ? partialName(target.value) : undefined,
          scope,
        }),
      );
  });
}

export const partialCalls = memoizeWeakly((owner: EmberPackage) =>
  partialCallsIn(owner, owner.sourceFiles(TEMPLATE_PATH)),
);

/** Those in scripts and installed addons. They cost more to find. */
export const remotePartialCalls = memoizeWeakly((owner: EmberPackage): PartialCall[] => {
  const inAddons = addonsOf(owner)
    .found.filter(({ isInstalled }) => isInstalled)
    .flatMap((addon) => addon.sourceFiles(TEMPLATE_PATH));
  return [
    ...partialCallsIn(owner, owner.sourceFiles(SCRIPT_PATH)),
    ...partialCallsIn(owner, inAddons).filter(({ name }) => name),
  ];
});
