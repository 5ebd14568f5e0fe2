import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  label: 'page',

  init() {
    this._super(...arguments);
    this.set('actions.kept', () => LOG('stub'));
  },

  actions: {
    kept() {},
  },

  moved: action(function () {
    LOG('moved');
  }),

  save: action(function () {
    LOG(`saved ${this.label}`);
  }),

  handleKept: action(function () {
    this.send('kept');
  }),
});
