import Controller from '@ember/controller';

export default Controller.extend({
  kind: 'Draft',

  actions: {
    saveDraft() {
      LOG('saveDraft ran');
    },

    confirm() {
      LOG('confirm ran');
    },
  },
});
