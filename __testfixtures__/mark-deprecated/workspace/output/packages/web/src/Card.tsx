/**
 * A box.
 * @deprecated Use ContentCard instead. This will be removed in a future major release.
 * @deprecationExpectedRemoval v10
 */
export const Card = memo(() => null);

export const CardBody = () => null;
