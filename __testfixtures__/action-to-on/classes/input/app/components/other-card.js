import XCard from './x-card';

export default XCard.extend({
  actions: {
    choose() {
      LOG('picked other');
    },
  },
});
