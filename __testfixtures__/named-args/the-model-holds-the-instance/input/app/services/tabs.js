import Service from '@ember/service';

export default Service.extend({
  register(pane) {
    this.pane = pane;
  },
});
