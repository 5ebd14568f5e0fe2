import Ember from 'ember';

export default Ember.Controller.extend({
  needs: ['comments', 'side-bar'],
  newest: Ember.computed.alias('controllers.comments.newest'),
  open() {
    this.set('controllers.side-bar.isOpen', true);
  }
});
