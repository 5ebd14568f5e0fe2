import { A } from '@ember/array';
import Controller from '@ember/controller';
import { action } from '@ember/object';
import { next } from '@ember/runloop';
import { isBlank } from '@ember/utils';
import { emberArray } from 'shop/utils/arrays';

function toPage({ data, total }) {
  const rows = emberArray(data).reject(isBlank).map((name) => ({ name }));
  emberArray(rows).set('meta', { total });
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
    emberArray(this.tags)[method](tag);
  }),

  merge: action(function () {
    ['c', 'd'].forEach(emberArray(this.tags).addObject, this.tags);
    LOG(this.tags.join());
    A(this.tags).replace(this.tags.indexOf('c'), 1);
  }),

  later: action(function () {
    next(emberArray(this.tags), 'removeObject', 'a');
  }),
});
