import Controller from '@ember/controller';

export default Controller.extend({
  // With this caller, the action cannot take the event, so each listener shows what it needs.
  relay(text) {
    this.send('note', text);
  },

  actions: {
    note(text) {
      LOG(text);
    },
  },
});
