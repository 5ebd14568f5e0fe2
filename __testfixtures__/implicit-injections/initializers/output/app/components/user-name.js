import Component from '@ember/component';
import { reads } from '@ember/object/computed';
import { service } from '@ember/service';

export default Component.extend({
  session: service('current-session'),
  name: reads('session.user'),

  didInsertElement() {
    LOG(this.name);
  }
});
