import ArrayProxy from '@ember/array/proxy';
import Controller from '@ember/controller';
import { action, computed, get } from '@ember/object';
import { alias } from '@ember/object/computed';
import ObjectProxy from '@ember/object/proxy';

function describe(users) {
  let lines = [];
  lines.pushObject(users.mapBy('name').join());
  lines.pushObjects([users.filterBy('team.name').length, users.filterBy('team', undefined).length]);
  lines.pushObject(users.rejectBy('name', 'b').get('length'));
  lines.pushObject(users.get('length'));
  lines.pushObject(users.isAny('team') && users.isEvery('name'));
  lines.pushObject(users.findBy('name', 'a').age);
  lines.pushObject(users.mapBy('tags.firstObject').compact().join());
  lines.pushObject(users.sortBy('name').get('lastObject.name'));
  lines.pushObject(users.sortBy('age', 'name').mapBy('name').firstObject);
  lines.pushObject(users.mapBy('age').uniq().without(2).length);
  lines.pushObject(get(users.toArray().objectAt(1), 'name'));
  lines.pushObject(get(users.objectAt(1), 'name'));
  lines.pushObject(users.reject((user) => get(user, 'age') > 1).any((user) => user.tags));
  return lines.join(' ');
}

const people = () => [
  ObjectProxy.create({ content: { name: 'b', age: 2, team: { name: 'red' } } }),
  { name: 'a', age: 1, team: null, tags: ['new'] },
  { name: 'B', age: 1 },
];

export default Controller.extend({
  init() {
    this._super(...arguments);
    this.set('users', people());
    this.set('proxied', ArrayProxy.create({ content: people().uniqBy('name') }));
    this.set('drafts', new Set(['draft']));
  },

  leader: alias('users.firstObject'),

  newest: computed('users.lastObject.name', function () {
    return this.get('users.lastObject.name');
  }),

  add: action(function () {
    this.users.pushObject({ name: 'z', age: 3 });
    this.users.unshiftObject({ name: 'y', age: 3 });
    this.proxied.pushObject({ name: 'p', age: 4 });
    this.missing?.list.pushObject(LOG('never'));
    LOG(describe(this.users), describe(this.proxied), this.get('missing.firstObject.name'));
  }),

  empty: action(function () {
    this.users.clear().pushObject({ name: 'only' });
    this.drafts.clear();
    LOG(this.drafts.size, 'pushObject' in this.drafts);
  }),
});
