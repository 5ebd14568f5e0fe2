/**
 * @deprecated Use ContentCard instead. This will be removed in a future major release.
 * @deprecationExpectedRemoval v10
 */
export class Card {}
