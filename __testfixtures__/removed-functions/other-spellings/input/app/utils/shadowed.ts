import Object from '@ember/object';
import EmberError from '@ember/error';
import { assign, merge } from '@ember/polyfills';
import { tryInvoke } from '@ember/utils';

export const make = (a: object): Object => Object.create(assign({}, a));
export const title = (post: Object, error?: EmberError) => post.getWithDefault('title', error);
export const mixed = (a: object, b: object) => merge(a, b);
