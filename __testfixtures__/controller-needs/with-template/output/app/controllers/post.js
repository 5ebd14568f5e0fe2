import Ember from 'ember';

export default Ember.Controller.extend({
  comments: Ember.inject.controller(),
  sideBar: Ember.inject.controller('side-bar'),
  newest: Ember.computed.alias('comments.newest'),
  open() {
    this.set('sideBar.isOpen', true);
  }
});
