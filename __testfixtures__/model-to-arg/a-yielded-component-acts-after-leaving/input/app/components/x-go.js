import Component from '@ember/component';
import { inject as service } from '@ember/service';

export default Component.extend({ router: service(), actions: { async go() { await this.router.transitionTo('users.list'); this.done(); } } });
