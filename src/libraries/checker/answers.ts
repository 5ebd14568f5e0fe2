// Answers of the checker that are kept, or fetched together, since each round trip takes time.
import type { Expression, Node } from 'typescript-7/ast';
import type {
  API,
  APIRequestGenerator,
  Checker,
  Symbol as TypeSymbol,
  Type,
} from 'typescript-7/sync';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { typescript } from './native.js';

/** The API that each checker belongs to, which alone can send several questions as one. */
export const apis = new WeakMap<Checker, API>();

interface Question<Key, Answer> {
  /** Asks about all these at once, so that `of` finds them known. */
  fetch: (checker: Checker, keys: Key[]) => void;
  of: (checker: Checker, key: Key) => Answer | undefined;
}

function question<Key, Answer>(
  ask: (checker: Checker, keys: Key[]) => readonly Answer[],
): Question<Key, Answer> {
  const answersOf = memoizeWeakly<Checker, Map<Key, Answer | undefined>>(() => new Map());
  function fetch(checker: Checker, keys: Key[]): void {
    const known = answersOf(checker);
    const missing = [...new Set(keys)].filter((key) => !known.has(key));
    const answers = missing.length > 0 ? ask(checker, missing) : [];
    missing.forEach((key, index) => known.set(key, answers[index]));
  }
  return {
    fetch,
    of(checker, key) {
      fetch(checker, [key]);
      return answersOf(checker).get(key);
    },
  };
}

function together<Answer>(checker: Checker, askings: APIRequestGenerator<Answer>[]): Answer[] {
  const api = apis.get(checker);
  if (!api) throw new Error('a checker was used outside its session');
  const answers: Answer[] = [];
  // Each is an argument, and a call takes only so many.
  for (let start = 0; start < askings.length; start += 1000)
    answers.push(...api.batch(...askings.slice(start, start + 1000)));
  return answers;
}

export const symbolsAt = question((checker, names: Node[]) => checker.getSymbolAtLocation(names));

export const typesAt = question((checker, nodes: Node[]) => checker.getTypeAtLocation(nodes));

export const contextualTypes = question((checker, literals: Node[]) =>
  together(
    checker,
    literals.map((literal) => checker.getContextualType.gen(literal as Expression)),
  ),
);

export interface Property {
  type: Type;
  name: string;
}

/** The one object that stands for a type's property of that name. */
export const propertyKey = memoizeWeakly((type: Type) =>
  memoize((name: string): Property => ({ type, name })),
);

export const properties = question((checker, wanted: Property[]) =>
  together(
    checker,
    wanted.map(function* ({ type, name }) {
      return yield* checker.getPropertyOfType.gen(yield* checker.getApparentType.gen(type), name);
    }),
  ),
);

export const declaredBy = memoizeWeakly((checker: Checker) =>
  memoize((declaration: Node) => checker.getSymbolOfNode(declaration)),
);

export const exportIn = memoizeWeakly((checker: Checker) =>
  memoize((module: TypeSymbol) =>
    memoize((name: string) => checker.getMemberInModuleExports(module, name)),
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
