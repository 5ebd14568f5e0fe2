import Ember from 'ember';

const { computed, run } = Ember;

export default Ember.Object.extend({
  name: computed.alias('user.name'),
  html: computed(() => Ember.String.htmlSafe('<br>')),
  start() {
    run.once(this, 'stop');
  },
});
