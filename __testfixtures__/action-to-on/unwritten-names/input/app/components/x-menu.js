import Component from '@ember/component';

export default Component.extend({
  menu: { print: 'Print page' },

  actions: {
    print() {
      LOG('print ran');
    },
  },
});
