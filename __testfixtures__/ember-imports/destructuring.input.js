import Ember from 'ember';
import moment from 'moment';

const {
  Object,
  computed,
  get: read,
  assign = Ember.merge,
  RSVP: { Promise, hash },
  String: { htmlSafe },
  isBlank,
  testing,
} = Ember;
const { alias, or: either } = computed;
const E = Ember,
  limit = 3;
const set = E.set;

export const { isEmpty } = Ember;
export { set };

export default Object.extend({
  name: alias('user.name'),
  any: either('a', 'b'),
  html: computed('name', function () {
    const { run } = Ember;
    run.next(() => set(this, 'at', moment()));
    return htmlSafe(testing ? limit : read(this, 'name'));
  }),
  load: () => Promise.all([hash(assign({}, { read }))]),
});
