import Controller from '@ember/controller';
import { service } from '@ember/service';

export function discard() {
  this.model.transitionTo('deleted.saved');
  this.router.transitionTo('index');
}

export default Controller.extend({
  router: service(),
  actions: { discard }
});
