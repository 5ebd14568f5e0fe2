import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    go() {
      this.send('reload', this);
    },
    reload() {
      return true;
    },
  },
});
