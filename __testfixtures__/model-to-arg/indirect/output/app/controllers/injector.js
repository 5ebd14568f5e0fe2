import Controller, { inject } from '@ember/controller';

export default Controller.extend({
  injected: inject(),
  async go() {
    this.set('injected.model', []);
    [this.model] = await load();
  },
});
