import { A } from '@ember/array';
import ArrayProxy from '@ember/array/proxy';
import Controller from '@ember/controller';
import { action, computed, get } from '@ember/object';
import ObjectProxy from '@ember/object/proxy';
import { compare } from '@ember/utils';
import { emberArray, firstOf, lastOf } from 'shop/utils/arrays';

function describe(users) {
  let lines = [];
  lines.push(users.map((user) => get(user, 'name')).join());
  lines.push(users.filter((user) => get(user, 'team.name')).length, users.filter((user) => get(user, 'team') === undefined).length);
  lines.push(users.filter((user) => get(user, 'name') !== 'b').length);
  lines.push(get(users, 'length'));
  lines.push(A(users).isAny('team') && users.every((user) => get(user, 'name')));
  lines.push(users.find((user) => get(user, 'name') === 'a').age);
  lines.push(users.map((user) => firstOf(get(user, 'tags'))).filter((item) => item !== null && item !== undefined).join());
  lines.push(lastOf(users.slice().sort((a, b) => compare(get(a, 'name'), get(b, 'name'))), 'name'));
  lines.push(A(users).sortBy('age', 'name').map((user) => get(user, 'name'))[0]);
  lines.push(A([...new Set(users.map((user) => get(user, 'age')))]).without(2).length);
  lines.push(get(users.slice()[1], 'name'));
  lines.push(get(A(users).objectAt(1), 'name'));
  lines.push(emberArray(A(users).reject((user) => get(user, 'age') > 1)).any((user) => user.tags));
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
    this.set('proxied', ArrayProxy.create({ content: A(people()).uniqBy('name') }));
    this.set('drafts', new Set(['draft']));
  },

  leader: computed('users.[]', function () {
    return firstOf(get(this, 'users'));
  }).readOnly(),

  newest: computed('users.@each.name', function () {
    return lastOf(this.get('users'), 'name');
  }),

  add: action(function () {
    A(this.users).pushObject({ name: 'z', age: 3 });
    A(this.users).unshiftObject({ name: 'y', age: 3 });
    A(this.proxied).pushObject({ name: 'p', age: 4 });
    emberArray(this.missing?.list)?.pushObject(LOG('never'));
    LOG(describe(this.users), describe(this.proxied), firstOf(this.get('missing'), 'name'));
  }),

  empty: action(function () {
    A(this.users).clear().pushObject({ name: 'only' });
    emberArray(this.drafts).clear();
    LOG(this.drafts.size, 'pushObject' in emberArray(this.drafts));
  }),
});
