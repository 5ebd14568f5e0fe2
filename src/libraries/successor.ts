// Where the replacement of a deprecated export can be imported from, and whether it is proven.
import { posix } from 'node:path';
import { packageNameOf } from '../project/package.js';
import type { Project } from '../project/project.js';
import { prove, standsFor, type Proof } from './equivalence.js';
import { entryPoints } from './resolver.js';
import { symbolsOf, type Definition } from './symbols.js';

export interface Export {
  specifier: string;
  name: string;
}

export interface Successor extends Export {
  /** Missing where only the checker can see it. */
  definition?: Definition;
  proof?: Proof;
}

/** `wanted` is a name, or Moodle's `module::name`. */
export function findSuccessor(
  project: Project,
  from: string,
  old: Export,
  definition: Definition,
  wanted: string | undefined,
): Successor | undefined {
  const { types, code } = symbolsOf(project);
  const [, module, name] =
    /^(?:(.*\/.*?)(?:::|[.:#]))?([\w$]+)(?:\(\))?$/.exec(wanted ?? standsFor(definition) ?? '') ??
    [];
  if (name === undefined) return undefined;
  const at = (specifier: string): (Export & { definition: Definition })[] => {
    const found = types.imported(from, specifier, name);
    return found && !found.deprecation ? [{ specifier, name, definition: found }] : [];
  };
  const [near] = [old.specifier, ...(module ? [module] : [])].flatMap(at);
  const [far, ...others] = near ? [] : elsewhere(project, from, old, definition, name).flatMap(at);
  // Two different exports of that name leave it open which was meant.
  const successor =
    near ??
    (others.every((other) => other.definition.nodes[0] === far?.definition.nodes[0])
      ? far
      : undefined);
  if (!successor) return undefined;

  const [oldCode, newCode] = [old, successor].map((each) =>
    code.imported(from, each.specifier, each.name),
  );
  return {
    ...successor,
    proof:
      oldCode && newCode
        ? prove(code, oldCode, newCode)
        : prove(types, definition, successor.definition),
  };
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
