import Component from '@ember/component';
import { reads } from '@ember/object/computed';

export default Component.extend({
  session: null,
  name: reads('session.user'),

  didInsertElement() {
    LOG(this.name);
  }
});
