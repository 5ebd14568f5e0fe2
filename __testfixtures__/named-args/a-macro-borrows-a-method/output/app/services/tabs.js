import Service from '@ember/service';

export default Service.extend({
  shut() {
    this.set('isOpen', false);
  },
});
