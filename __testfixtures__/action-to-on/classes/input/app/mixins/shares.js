import Mixin from '@ember/object/mixin';

export default Mixin.create({
  actions: {
    share() {
      LOG('shared');
    },
  },
});
