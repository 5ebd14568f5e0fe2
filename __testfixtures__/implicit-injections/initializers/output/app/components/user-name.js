import Component from '@ember/component';
import { reads } from '@ember/object/computed';
import { inject as service } from '@ember/service';

export default Component.extend({
  session: service('current-session'),
  name: reads('session.user'),

  didInsertElement() {
    LOG(this.name);
  }
});
