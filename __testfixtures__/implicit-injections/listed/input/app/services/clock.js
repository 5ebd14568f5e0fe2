import Service from '@ember/service';

export default Service.extend({
  init() {
    this._super(...arguments);
    setInterval(() => this.set('now', Date.now()), 1000);
  }
});
