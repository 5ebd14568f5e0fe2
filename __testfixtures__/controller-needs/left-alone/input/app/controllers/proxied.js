import Ember from 'ember';

export default Ember.Controller.extend({
  needs: 'author'
});
