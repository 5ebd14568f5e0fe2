/**
 * @deprecated Use B instead.
 * @deprecationExpectedRemoval v10
 */
export const A = 1;
export interface Props {
  /** @deprecated */
  old?: string;
  /**
   * @deprecated Not yet due.
   * @deprecationExpectedRemoval v11
   */
  later?: string;
}
