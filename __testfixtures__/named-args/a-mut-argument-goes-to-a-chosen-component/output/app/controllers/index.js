import Controller from '@ember/controller';

export default Controller.extend({
  which: 'my-row',
  f() {
    LOG('f');
  },
});
