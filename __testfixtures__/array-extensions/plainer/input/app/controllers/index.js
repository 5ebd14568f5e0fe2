import Controller from '@ember/controller';
import EmberObject, { computed } from '@ember/object';

const STATE = Object.freeze(EmberObject.create({ first: 0 }));

function fromJson(text) {
  let params = JSON.parse(text);
  return params.settings.findBy('key', 'a').value;
}

function withRecord(text) {
  let params = JSON.parse(text);
  params.settings.push(EmberObject.create({ key: 'c', value: 'y' }));
  return params.settings.findBy('key', 'c').value;
}

function numbers(words) {
  return words.map((word) => Number(word) || null).compact();
}

function firstActive(users, key) {
  let filterBy;
  filterBy = key;
  let active = users.filterBy(filterBy);
  return users.objectAt(STATE.first) === active[0] && active[0].name;
}

function makeSet() {
  return new Set();
}

export default Controller.extend({
  sortBy: computed(function () {
    return 'rank';
  }),

  init() {
    this._super(...arguments);
    this.seen = makeSet();
    this.seen.add(1);
    this.seen.clear();
  },

  best(users) {
    return users.sortBy('rank')[0].rank;
  },

  summary: computed(function () {
    let text = '{"settings":[{"key":"a","value":"b"}]}';
    return [
      fromJson(text),
      numbers(['1', 'no', '2']),
      firstActive([{ name: 'x', active: true }], 'active'),
      this.seen.size,
      withRecord(text),
      this.best([{ rank: 2 }, { rank: 1 }]),
    ].join(' ');
  }),
});
