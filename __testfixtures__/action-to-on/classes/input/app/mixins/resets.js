import Mixin from '@ember/object/mixin';

export default Mixin.create({
  actions: {
    clear() {
      LOG('mixin super');
    },
  },
});
