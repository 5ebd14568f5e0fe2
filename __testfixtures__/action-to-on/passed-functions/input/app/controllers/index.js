import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    close() {
      LOG('closed');
    },
    pick(item) {
      LOG(`picked ${item}`);
    },
    resize(size = 'large') {
      LOG(`size ${size}`);
    },
  },
});
