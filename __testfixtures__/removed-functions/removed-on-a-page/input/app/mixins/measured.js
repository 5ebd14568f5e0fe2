import Mixin from '@ember/object/mixin';

export default Mixin.create({
  count(selector) {
    return this.$(selector).length;
  },
});
