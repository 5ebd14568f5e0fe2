// The deprecated keys and props that TypeScript passes over: those of unions and of constraints.
import type { Node } from 'typescript-7/ast';
import type { Checker, Symbol as TypeSymbol, Type } from 'typescript-7/sync';
import { contextualTypes, typesAt } from './answers.js';
import { BUILT_IN, packageAt } from './scope.js';
import { calleeAround, statedTypes } from './stated-types.js';
import { tagOf } from './tags.js';
import { fetchProperties, ownersOf, propertiesOf, textOf } from './types.js';

/** Reading a tag in the browser's declarations would fetch their whole tree. */
const isTagged = (checker: Checker, symbol: TypeSymbol): boolean =>
  symbol.declarations.some(({ path }) => packageAt(path) !== BUILT_IN) &&
  tagOf(checker, symbol) !== undefined;

interface Candidate {
  key: Node;
  /** Undefined where its types are not known. */
  symbols?: TypeSymbol[];
}

const holderOf = (key: Node): Node => key.parent.parent;

/** Each step asks about all the keys at once. */
export function deprecatedKeys(checker: Checker, keys: Node[]): [Node, TypeSymbol][] {
  const withTypes = (of: Node[], typesFor: (key: Node) => Type[] | undefined): Candidate[] => {
    const typed = of.map((key) => ({ key, types: typesFor(key) }));
    fetchProperties(
      checker,
      typed.flatMap(({ key, types = [] }) => types.map((type) => ({ type, name: textOf(key) }))),
    );
    return typed.map(({ key, types }) => ({
      key,
      symbols: types?.flatMap((type) => propertiesOf(checker, type, textOf(key))),
    }));
  };
  typesAt.fetch(
    checker,
    keys.flatMap((key) => calleeAround(holderOf(key)) ?? []),
  );
  const likely = withTypes(keys, (key) => statedTypes(checker, holderOf(key))).flatMap(
    ({ key, symbols }) => (symbols?.some((each) => isTagged(checker, each)) === false ? [] : key),
  );
  contextualTypes.fetch(checker, likely.map(holderOf));
  return withTypes(likely, (key) => ownersOf(checker, key).slice(0, 1)).flatMap(
    ({ key, symbols = [] }): [Node, TypeSymbol][] =>
      symbols[0] && symbols.every((each) => isTagged(checker, each)) ? [[key, symbols[0]]] : [],
  );
}
