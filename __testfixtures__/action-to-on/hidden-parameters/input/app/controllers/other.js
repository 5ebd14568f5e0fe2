import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    pick(value) {
      LOG('pick got ' + typeof value);
    },
  },
});
