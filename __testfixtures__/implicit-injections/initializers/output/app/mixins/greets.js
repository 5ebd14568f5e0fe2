import Mixin from '@ember/object/mixin';
import { service } from '@ember/service';

export default Mixin.create({
  session: service('current-session'),

  greet() {
    return `Hello ${this.get('session.user')}`;
  }
});
