/** A box. */
function Card() {}

export { Card };
