export const assign = Object.assign;
export const extend = Object.assign;
export const chosen = window.extend || Object.assign;
