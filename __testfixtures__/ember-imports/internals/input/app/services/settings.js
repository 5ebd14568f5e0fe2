import Ember from 'ember';

const { _ProxyMixin } = Ember;

export default Ember.Service.extend(_ProxyMixin, {
  init() {
    this._super(...arguments);
    this.set('content', { theme: 'dark' });
  },
});
