import Component from '@ember/component';
import { emberArray } from 'shop/utils/arrays';

export default Component.extend({
  concatenatedProperties: ['fields'],
  classNames: ['card'],
  fields: ['id', 'name'],

  init() {
    this._super(...arguments);
    LOG(`${emberArray(this.classNames).objectAt(0)} ${emberArray(this.fields).uniqBy('length').length}`);
  },
});
