import { lastOf } from 'editor/utils/arrays';

export const top = (cards) => lastOf(cards);
