import Object from '@ember/object';
import getOrDefault from './get-or-default';
import mergeInto from './merge-into';

export const make = (a: object): Object => Object.create(globalThis.Object.assign({}, a));
export const title = (post: Object, error?: Error) => getOrDefault(post, 'title', error);
export const mixed = (a: object, b: object) => mergeInto(a, b);
