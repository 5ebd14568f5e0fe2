// What a module exports under a name. The checker answers, and the syntax only where it cannot.
import type { Symbol as TypeSymbol } from 'typescript-7/sync';
import type { Declaration } from '../declaration.js';
import type { Export } from '../import-sites.js';
import { symbolsOf } from '../symbols.js';
import { exportIn } from './answers.js';
import { typescript } from './native.js';
import { aliasChain, exportTagOf } from './tags.js';
import type { ProposerContext } from './use.js';

export interface Exported {
  deprecation?: Declaration;
  /** It is a whole module, as after `export * as z`. */
  isModule: boolean;
  /** The name that it is declared under, where the checker knows it. */
  declaredAs?: string;
}

export function findExport(wanted: Export, context: ProposerContext): Exported | undefined {
  const checked = byChecker(wanted, context);
  if (checked && context.types?.seesAllForms) return checked;
  const read = bySyntax(wanted, context);
  return read ? { ...checked, ...read } : checked;
}

function byChecker({ specifier, name }: Export, { types }: ProposerContext): Exported | undefined {
  const module = types?.moduleOf(specifier);
  if (!types || !module) return undefined;
  const chain = aliasChain(types.checker, exportIn(types.checker)(module)(name));
  const target: TypeSymbol | undefined = chain.at(-1);
  const { Alias, ValueModule } = typescript().SymbolFlags;
  // The chain breaks off at a module that the checker could not load.
  if (!target || target.flags & Alias || target.declarations.length === 0) return undefined;
  return {
    deprecation: chain.map(exportTagOf).find(Boolean),
    isModule: (target.flags & ValueModule) !== 0 && target.name.startsWith('"'),
    declaredAs: target.name,
  };
}

/** For Moodle's modules and calls, packages with no types, and `.gjs` files. */
function bySyntax(
  { specifier, name }: Export,
  { script, project }: ProposerContext,
): Exported | undefined {
  const found = symbolsOf(project).types.imported(script.path, specifier, name);
  return found && { deprecation: found.deprecation, isModule: found.nodes[0]?.type === 'Program' };
}
