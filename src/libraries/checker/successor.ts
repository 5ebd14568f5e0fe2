// Where the replacement of a deprecated export can be imported from, and whether it is proven.
import { posix } from 'node:path';
import { once } from '../../core/lazy.js';
import { packageNameOf } from '../../project/package.js';
import type { Project } from '../../project/project.js';
import { prove, suggestedBy, type Proof } from '../equivalence.js';
import type { Export } from '../import-sites.js';
import { entryPoints } from '../resolver.js';
import { symbolsOf, type Definition } from '../symbols.js';
import { findExport } from './exports.js';
import type { ProposerContext } from './use.js';

export interface Successor extends Export {
  proof?: Proof;
}

/** `wanted` is a name, or Moodle's `module::name`. */
export function findSuccessor(
  old: Export,
  wanted: string | undefined,
  context: ProposerContext,
): Successor | undefined {
  const { project, script } = context;
  const { types } = symbolsOf(project);
  const definition = once(() => types.imported(script.path, old.specifier, old.name));
  const standIn = (found = definition()): string | undefined => found && suggestedBy(found);
  const [, module, name] =
    /^(?:(.*\/.*?)(?:::|[.:#]))?([\w$]+)(?:\(\))?$/.exec(wanted ?? standIn() ?? '') ?? [];
  if (name === undefined) return wanted === undefined ? originalOf(old, context) : undefined;

  const isUsable = (specifier: string): boolean => {
    const found = findExport({ specifier, name }, context);
    return found !== undefined && !found.deprecation;
  };
  // The checker holds only the modules that the project loads already.
  const far = (found = definition()): string | undefined => {
    const all = found ? elsewhere(project, script.path, old, found, name).filter(isUsable) : [];
    // Two different exports of that name leave it open which was meant.
    const nodes = new Set(all.map((each) => types.imported(script.path, each, name)?.nodes[0]));
    return nodes.size === 1 ? all[0] : undefined;
  };
  const specifier = [old.specifier, ...(module ? [module] : [])].find(isUsable) ?? far();
  return specifier === undefined ? undefined : withProof(old, { specifier, name }, context);
}

/** The `New` in `export { New as Old }`, if the module exports it under that name too. */
function originalOf(old: Export, context: ProposerContext): Successor | undefined {
  const name = findExport(old, context)?.declaredAs;
  if (name === undefined || name === 'default') return undefined;
  const original = { specifier: old.specifier, name };
  const found = findExport(original, context);
  const successor = found && !found.deprecation ? withProof(old, original, context) : undefined;
  return successor?.proof ? successor : undefined;
}

function withProof(old: Export, next: Export, { project, script }: ProposerContext): Successor {
  const { types, code } = symbolsOf(project);
  for (const symbols of [code, types]) {
    const [from, to] = [old, next].map(({ specifier, name }) =>
      symbols.imported(script.path, specifier, name),
    );
    if (from && to) return { ...next, proof: prove(symbols, from, to) };
  }
  return next;
}

/** A package's other entry points; in the project, the modules around the old declaration. */
function elsewhere(
  project: Project,
  from: string,
  old: Export,
  { script }: Definition,
  name: string,
): string[] {
  const packageName = packageNameOf(old.specifier);
  const owner =
    packageName === undefined
      ? undefined
      : project.findPackage(project.packageOf(from), packageName);
  if (owner) return entryPoints(owner);
  const source = script.imports.get(name)?.source;
  if (source !== undefined && !source.startsWith('.')) return [source];
  const { types } = symbolsOf(project);
  const siblings = project.files
    .list(project.packageOf(script.path).root)
    .filter((path) => posix.basename(path).replace(/\..*/, '') === name);
  const paths = [
    script.path,
    ...(source === undefined
      ? siblings
      : [types.moduleAt(script.path, source)?.path ?? script.path]),
  ];
  const extension = /\.[cm]?jsx?$/.exec(old.specifier)?.[0] ?? '';
  return paths.map((path) => {
    const stem = posix.relative(posix.dirname(from), path).replace(/(\.d)?\.\w+$/, '');
    const specifier = stem.startsWith('../') ? stem : `./${stem}`;
    return extension ? specifier + extension : specifier.replace(/\/index$/, '');
  });
}
