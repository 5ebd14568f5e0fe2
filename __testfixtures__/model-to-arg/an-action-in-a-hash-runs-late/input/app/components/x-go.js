import Component from '@ember/component';
import { inject as service } from '@ember/service';

export default Component.extend({ router: service(), actions: { go() { this.router.transitionTo('users.list').then(this.on2.done); } } });
