import { isTesting } from '@ember/debug';
import EmberObject, { computed, get as read, set } from '@ember/object';
import { alias, or as either } from '@ember/object/computed';
import { assign } from '@ember/polyfills';
import { next } from '@ember/runloop';
import { htmlSafe } from '@ember/template';
import { isEmpty as emberIsEmpty } from '@ember/utils';
import { hash, Promise } from 'rsvp';
import moment from 'moment';

const testing = isTesting();
const limit = 3;

export const isEmpty = emberIsEmpty;
export { set };

export default EmberObject.extend({
  name: alias('user.name'),
  any: either('a', 'b'),
  html: computed('name', function () {
    next(() => set(this, 'at', moment()));
    return htmlSafe(testing ? limit : read(this, 'name'));
  }),
  load: () => Promise.all([hash(assign({}, { read }))]),
});
