import Route from '@ember/routing/route';

import { put } from '../utils/put';
export default Route.extend({
  model() {
    return { n: 1 };
  },
  actions: {
    go() {
      put.call(this);
    },
  },
});
