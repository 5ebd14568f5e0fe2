import EmberObject, { aliasMethod } from '@ember/object';
import { capitalize, loc } from '@ember/string';

export { assign } from '@ember/polyfills';

export const Base = EmberObject.extend({
  save() {},
  store: aliasMethod('save'),
});
export const Heir = Base.extend({ save() {} });
export const flash = (view) => view.$('.flash');
export const title = (post) => post?.getWithDefault('title', capitalize(loc('none')));
