import Component from '@ember/component';

export default Component.extend({
  click() {
    const session = this.get('session');

    session.get('store').clear();
    this.secrets.store.unloadAll();
  },
});
