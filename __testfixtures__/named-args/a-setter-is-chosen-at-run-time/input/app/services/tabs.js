import Service from '@ember/service';

export default Service.extend({
  register(o) {
    this.o = o;
  },
  run(m, k) {
    this.o[m](k);
  },
});
