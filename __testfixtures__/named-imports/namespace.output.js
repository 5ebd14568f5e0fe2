import Ember from 'ember';
import { alias } from '@ember/object/computed';
import { once } from '@ember/runloop';
import { htmlSafe } from '@ember/template';

const { computed } = Ember;

export default Ember.Object.extend({
  name: alias('user.name'),
  html: computed(() => htmlSafe('<br>')),
  start() {
    once(this, 'stop');
  },
});
