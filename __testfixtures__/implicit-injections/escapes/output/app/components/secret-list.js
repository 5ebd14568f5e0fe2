import Component from '@ember/component';

export default Component.extend({
  click() {
    const session = this.get('session');
    const { store } = this.getProperties('store');

    store.unloadAll();
    session.get('store').clear();
    this.secrets.store.unloadAll();
  },
});
