import Route from '@ember/routing/route';

export default Route.extend({
  model(p) {
    return p.id;
  },
  renderTemplate() {
    if (!this.done) {
      this.done = true;
      this._super(...arguments);
    }
  },
});
