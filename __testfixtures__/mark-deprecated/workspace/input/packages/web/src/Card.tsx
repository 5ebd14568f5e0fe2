/**
 * A box.
 */
export const Card = memo(() => null);

export const CardBody = () => null;
