import Service from '@ember/service';

export default Service.extend({
  register(o) {
    this.o = o;
  },
});
