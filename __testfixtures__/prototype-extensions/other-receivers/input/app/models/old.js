import Ember from 'ember';

const { computed } = Ember;

export default Ember.Object.extend({
  name: computed.alias('title'),
  title: function () {}.property(),
});
