import Component from '@ember/component';
import InvokeAction from '../mixins/invoke-action';

export default Component.extend(InvokeAction, {
  actions: {
    onClose() {
      LOG('closed');
      this.invokeAction('onClose');
    },
  },
});
