import { assign as emberAssign, merge } from '@ember/polyfills';

export const assign = emberAssign || merge;
export const extend = Object.assign || emberAssign || merge;
export const chosen = window.extend || emberAssign;
