import Service from '@ember/service';

export default Service.extend({
  init() {
    this._super(...arguments);
    this.panes = new Map();
  },
  register(pane) {
    this.panes.set(pane, 1);
  },
});
