import { _ProxyMixin } from '@ember/-internals/runtime';
import Service from '@ember/service';

export default Service.extend(_ProxyMixin, {
  init() {
    this._super(...arguments);
    this.set('content', { theme: 'dark' });
  },
});
