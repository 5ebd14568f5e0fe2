import IndexController from '../controllers/index';

IndexController.reopen({
  actions: {
    relay() {
      this.send('saveDraft');
    },
  },
});

export default { name: 'relay', initialize() {} };
