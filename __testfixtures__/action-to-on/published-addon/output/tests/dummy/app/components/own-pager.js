import KitPager from 'kit/components/kit-pager';

export default KitPager.extend({
  classNames: ['own'],

  actions: {
    next(event) {
      this.set('page', event.type);
    },

    reset(event) {
      this.set('page', `reset with ${event}`);
    },
  },
});
