import { lazyPackage } from './lazy.js';

const levenshtein = lazyPackage<typeof import('fastest-levenshtein')>('fastest-levenshtein');

/** The request itself is wrong. Nothing was written. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** ` Did you mean "x"?` for the nearest candidate, or `otherwise` if none is near. */
export function suggest(word: string, candidates: readonly string[], otherwise: string): string {
  const { closest, distance } = levenshtein();
  const nearest = candidates.length > 0 ? closest(word, [...candidates]) : undefined;
  const isNear = nearest !== undefined && distance(word, nearest) <= Math.max(2, word.length / 3);
  const match = isNear
    ? nearest
    : candidates.find((name) => word.length > 2 && name.includes(word));
  return match === undefined ? otherwise : `Did you mean "${match}"?`;
}
