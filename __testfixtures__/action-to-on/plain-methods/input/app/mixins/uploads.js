import Mixin from '@ember/object/mixin';

export default Mixin.create({
  failed() {
    LOG(`${this.name} failed`);
  },
});
