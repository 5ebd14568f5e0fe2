import Ember from 'ember';

export default Ember.Controller.extend({
  needs: 'post',
  post: Ember.computed.alias('controllers.post.model')
});
