// Answers of the checker that are kept, or fetched together, since each round trip takes time.
import type { Node } from 'typescript-7/ast';
import type { Checker, Symbol as TypeSymbol, Type } from 'typescript-7/sync';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { typescript } from './native.js';

const symbolsIn = memoizeWeakly<Checker, Map<Node, TypeSymbol | undefined>>(() => new Map());

/** Asks about all these names at once. */
export function fetchSymbols(checker: Checker, names: Node[]): void {
  const known = symbolsIn(checker);
  const missing = names.filter((name) => !known.has(name));
  const symbols = missing.length > 0 ? checker.getSymbolAtLocation(missing) : [];
  missing.forEach((name, index) => known.set(name, symbols[index]));
}

export function symbolAt(checker: Checker, name: Node): TypeSymbol | undefined {
  fetchSymbols(checker, [name]);
  return symbolsIn(checker).get(name);
}

export const declaredBy = memoizeWeakly((checker: Checker) =>
  memoize((declaration: Node) => checker.getSymbolOfNode(declaration)),
);

export const exportIn = memoizeWeakly((checker: Checker) =>
  memoize((module: TypeSymbol) =>
    memoize((name: string) => checker.getMemberInModuleExports(module, name)),
  ),
);

export const propertyIn = memoizeWeakly((checker: Checker) =>
  memoize((type: Type) =>
    memoize((name: string) => checker.getPropertyOfType(checker.getApparentType(type), name)),
  ),
);

export const typeOfSymbol = memoizeWeakly((checker: Checker) =>
  memoize((symbol: TypeSymbol) => checker.getTypeOfSymbol(symbol)),
);

/** The first parameter of each signature that a symbol can be called with. */
export const propsOfComponent = memoizeWeakly((checker: Checker) =>
  memoize((component: TypeSymbol): Type[] =>
    checker
      .getSignaturesOfType(checker.getTypeOfSymbol(component), typescript().SignatureKind.Call)
      .flatMap((signature) => checker.getParameterType(signature, 0) ?? []),
  ),
);
