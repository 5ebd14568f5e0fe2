import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    go() {
      this.transitionToRoute('a').then((r) => r.get('controller').set('model', 's'));
    },
  },
});
