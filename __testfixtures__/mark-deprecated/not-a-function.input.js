export const LIMIT = 1;
export const MAX = 1;
