import Component from '@ember/component';
import { inject as service } from '@ember/service';

Component.reopen({ tabs: service() });
export default { initialize() {} };
