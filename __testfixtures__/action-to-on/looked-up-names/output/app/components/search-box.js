import Component from '@ember/component';
import { action } from '@ember/object';
import InvokeAction from '../mixins/invoke-action';

export default Component.extend(InvokeAction, {
  actions: {
    onClose() {
      LOG('closed');
      this.invokeAction('onClose');
    },
  },

  handleClose: action(function () {
    this.send('onClose');
  }),
});
