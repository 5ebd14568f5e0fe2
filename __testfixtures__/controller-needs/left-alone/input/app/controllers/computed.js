import Ember from 'ember';

export default Ember.Controller.extend({
  needs: ['a'],
  find(name) {
    return this.get('controllers.' + name);
  }
});
