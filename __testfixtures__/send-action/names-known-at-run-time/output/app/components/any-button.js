import Component from '@ember/component';
import dispatchAction from '../utils/dispatch-action';

export default Component.extend({
  click() {
    dispatchAction(this.actionTarget, this.get('options.name'), 2);
  },
});
