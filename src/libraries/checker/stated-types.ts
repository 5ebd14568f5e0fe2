// The types that a signature states for a literal in an argument. Asking for the literal's
// contextual type instead would have the checker go through all the call's arguments again.
import type { CallExpression, NewExpression, Node } from 'typescript-7/ast';
import type { Checker, Type } from 'typescript-7/sync';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { properties, propertyKey, typeOfSymbol, typesAt } from './answers.js';
import { syntax, typescript } from './native.js';
import { nameOf } from './tags.js';

/** Undefined where any of the parts is. */
const all = (parts: (Type[] | undefined)[]): Type[] | undefined =>
  parts.every((each) => each !== undefined) ? [...new Set(parts.flat())] : undefined;

/** Each type that this one may turn out to be. Undefined where that is open. */
const partsOf = memoizeWeakly((checker: Checker) =>
  memoize((type: Type): Type[] | undefined => {
    const { Instantiable, Unknown } = typescript().TypeFlags;
    if (type.isUnionType() || type.isIntersectionType())
      return all(type.getTypes().map(partsOf(checker)));
    if (!(type.flags & Instantiable)) return [type];
    const bound = checker.getBaseConstraintOfType(type);
    return !bound || bound === type || bound.flags & Unknown ? undefined : partsOf(checker)(bound);
  }),
);

/** What a key of that name may hold, or an item where there is no name. */
const typesInside = memoizeWeakly((checker: Checker) =>
  memoize((type: Type) =>
    memoize((name: string | undefined): Type[] | undefined => {
      const property =
        name === undefined ? undefined : properties.of(checker, propertyKey(type)(name));
      const held = property
        ? [typeOfSymbol(checker)(property)]
        : checker.getIndexInfosOfType(type).map(({ valueType }) => valueType);
      return all(held.map(partsOf(checker)));
    }),
  ),
);

interface Stated {
  types: Type[];
  isGeneric: boolean;
}

const parametersAt = memoizeWeakly((checker: Checker) =>
  memoize((callee: Type) =>
    memoize((index: number): Stated | undefined => {
      const { SignatureKind, TypeFlags } = typescript();
      const signatures = checker.getSignaturesOfType(callee, SignatureKind.Call);
      // Any other type parameter may bring members with it.
      const isText = (type: Type): boolean =>
        partsOf(checker)(type)?.every(({ flags }) => flags & TypeFlags.StringLike) === true;
      const variables = signatures.flatMap((each) => each.getTypeParameters());
      if (signatures.length === 0 || !variables.every(isText)) return undefined;
      const stated = signatures.flatMap((each) => checker.getParameterType(each, index) ?? []);
      const types = all(stated.map(partsOf(checker)));
      return types && { types, isGeneric: variables.length > 0 };
    }),
  ),
);

function statedFor(checker: Checker, literal: Node): Stated | undefined {
  const is = syntax();
  const { parent } = literal;
  if (is.isCallExpression(parent)) {
    const index = parent.arguments.findIndex((each) => each === literal);
    const isPlaced = index >= 0 && !parent.arguments.some((each) => is.isSpreadElement(each));
    const callee = isPlaced ? typesAt.of(checker, parent.expression) : undefined;
    return callee && parametersAt(checker)(callee)(index);
  }
  const name = is.isPropertyAssignment(parent) ? nameOf(parent) : undefined;
  if (name === undefined && !is.isArrayLiteralExpression(parent)) return undefined;
  const outer = statedFor(checker, name === undefined ? parent : parent.parent);
  const types = all(
    outer?.types.map((type) => {
      const inside = typesInside(checker)(type)(name);
      // The keys of `Record<K, Options>` are known only in the call.
      return outer.isGeneric && type.isMappedType() && inside?.length === 0 ? undefined : inside;
    }) ?? [],
  );
  return outer && types && { ...outer, types };
}

/** All that the contextual type may be. Undefined outside a call, and where the call decides it. */
export const statedTypes = (checker: Checker, literal: Node): Type[] | undefined =>
  statedFor(checker, literal)?.types;

/** What is called with the literal, or with a literal that holds it. */
export function calleeAround({ parent }: Node): Node | undefined {
  const is = syntax();
  if (is.isCallExpression(parent) || is.isNewExpression(parent)) return parent.expression;
  if (is.isPropertyAssignment(parent)) return calleeAround(parent.parent);
  return is.isArrayLiteralExpression(parent) ? calleeAround(parent) : undefined;
}

const takesConstrained = memoizeWeakly((checker: Checker) =>
  memoize((callee: Type) =>
    memoize((index: number): boolean => {
      const { Call, Construct } = typescript().SignatureKind;
      const signatures = [Call, Construct].flatMap((kind) =>
        checker.getSignaturesOfType(callee, kind),
      );
      return (
        signatures.length === 0 ||
        signatures.some((signature) => {
          const type = signature.typeParameters && checker.getParameterType(signature, index);
          return type?.isTypeParameter() && partsOf(checker)(type) !== undefined;
        })
      );
    }),
  ),
);

/** False where no signature has a type parameter with a constraint as the type of that argument. */
export function mayTakeConstrained(
  checker: Checker,
  call: CallExpression | NewExpression,
  index: number,
): boolean {
  const callee = typesAt.of(checker, call.expression);
  return !callee || takesConstrained(checker)(callee)(index);
}
