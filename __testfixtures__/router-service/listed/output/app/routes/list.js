import Route from '@ember/routing/route';

export default Route.extend({
  transitionTo() {
    console.log('leaving');
    return this._super(...arguments);
  },

  leave() {
    this.transitionTo('index');
  },

  replace() {
    this.replaceWith('index');
  }
});
