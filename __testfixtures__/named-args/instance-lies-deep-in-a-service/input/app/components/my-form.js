import Component from '@ember/component';
import { inject as service } from '@ember/service';
export default Component.extend({ classNames: ['p'], ui: service(), click() { this.ui.state.panels[0].owner.set('title', 'second'); } });
