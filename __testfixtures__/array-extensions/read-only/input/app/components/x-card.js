import Component from '@ember/component';

export default Component.extend({
  concatenatedProperties: ['fields'],
  classNames: ['card'],
  fields: ['id', 'name'],

  init() {
    this._super(...arguments);
    LOG(`${this.classNames.objectAt(0)} ${this.fields.uniqBy('length').length}`);
  },
});
