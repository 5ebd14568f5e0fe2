import Service from '@ember/service';

export default Service.extend({
  register(o) {
    this.o = o;
  },
  async cur() {
    return { pane: this.o };
  },
});
