import Component from '@ember/component';
import { inject as service } from '@ember/service';
export default Component.extend({ ui: service(),init() { this._super(...arguments); this.ui.state.panels.push({ owner: this }); }, });
