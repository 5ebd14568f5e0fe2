export const top = (cards) => cards.lastObject;
