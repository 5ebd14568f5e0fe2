/** @deprecated @deprecationExpectedRemoval v9 */
export class Card {}
