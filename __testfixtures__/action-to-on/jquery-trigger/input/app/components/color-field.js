import Component from '@ember/component';

export default Component.extend({
  actions: {
    changed() {
      LOG('changed');
    },

    reset() {
      this.$('input').val('red').trigger('change');
    },
  },
});
