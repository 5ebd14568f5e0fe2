import Route from '@ember/routing/route';

import side from '../utils/side';
export default Route.extend({
  model() {
    return { n: 1 };
  },
  renderTemplate() {
    this._super(...arguments);
    side(this);
  },
});
