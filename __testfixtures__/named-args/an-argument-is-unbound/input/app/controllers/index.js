import Controller from '@ember/controller';

export default Controller.extend({
  user: { name: 'a' },
  actions: {
    go() {
      this.set('user.name', 'b');
    },
  },
});
