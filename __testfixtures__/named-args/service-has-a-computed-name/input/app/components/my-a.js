import Component from '@ember/component';
import { inject as service } from '@ember/service';
export default Component.extend({ ui: service(),init() { this._super(...arguments); this.ui.panel = this; }, });
