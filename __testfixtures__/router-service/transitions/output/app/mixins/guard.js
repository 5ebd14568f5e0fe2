import Mixin from '@ember/object/mixin';
import { service } from '@ember/service';

export default Mixin.create({
  router: service(),

  beforeModel() {
    const leave = this.router.transitionTo.bind(this.router, 'about');
    leave();
  }
});
