import Controller from '@ember/controller';
import loadMore from '../utils/load-more';

export default Controller.extend({
  actions: {
    more() {
      loadMore(this);
    },
  },
});
