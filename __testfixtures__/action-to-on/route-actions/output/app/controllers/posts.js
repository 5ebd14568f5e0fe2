import ListController from './list';

export default ListController.extend({
  actions: {
    edit(item) {
      LOG(`editing ${item}`);
      return true;
    },
  },
});
