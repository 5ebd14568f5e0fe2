import Route from '@ember/routing/route';
import { next } from '@ember/runloop';

export default Route.extend({
  renderTemplate() {
    next(this, this.render, 'sidebar', { controller: 'post', model: { n: 2 } });
  },
});
