import Controller from '@ember/controller';

export default Controller.extend({
  user: 'guest',

  greet() {
    return this.user;
  }
});
