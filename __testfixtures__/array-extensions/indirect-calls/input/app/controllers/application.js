import Controller from '@ember/controller';
import { action } from '@ember/object';
import { next } from '@ember/runloop';
import { isBlank } from '@ember/utils';

function toPage({ data, total }) {
  const rows = data.reject(isBlank).map((name) => ({ name }));
  rows.set('meta', { total });
  return rows;
}

export default Controller.extend({
  init() {
    this._super(...arguments);
    this.set('tags', ['a']);
    this.set('page', toPage({ data: ['x', '', 'y'], total: 9 }));
  },

  toggle: action(function (tag) {
    const method = this.tags.includes(tag) ? 'removeObject' : 'addObject';
    this.tags[method](tag);
  }),

  merge: action(function () {
    ['c', 'd'].forEach(this.tags.addObject, this.tags);
    LOG(this.tags.join());
    this.tags.replace(this.tags.indexOf('c'), 1);
  }),

  later: action(function () {
    next(this.tags, 'removeObject', 'a');
  }),
});
