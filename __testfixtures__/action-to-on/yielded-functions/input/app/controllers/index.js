import Controller from '@ember/controller';

export default Controller.extend({
  label: 'page',

  init() {
    this._super(...arguments);
    this.set('actions.kept', () => LOG('stub'));
  },

  actions: {
    kept() {},

    moved() {
      LOG('moved');
    },

    save() {
      LOG(`saved ${this.label}`);
    },
  },
});
