import Controller from '@ember/controller';

export default Controller.extend({
  on: true,
  bye() {
    LOG('bye');
  },
});
