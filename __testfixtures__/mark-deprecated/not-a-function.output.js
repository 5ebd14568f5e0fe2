/**
 * @deprecated Use MAX instead. This will be removed in a future major release.
 * @deprecationExpectedRemoval v10
 */
export const LIMIT = 1;
export const MAX = 1;
