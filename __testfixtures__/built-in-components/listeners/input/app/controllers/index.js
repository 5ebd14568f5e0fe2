import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    typed(value) {
      LOG('typed', value);
    },
    left(field, value) {
      LOG('left', field, value);
    },
    changed() {
      LOG('changed');
    },
  },
});
