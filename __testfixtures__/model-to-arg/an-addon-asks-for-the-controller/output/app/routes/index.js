import Route from '@ember/routing/route';

import M from 'fresh/mixins/m';
export default Route.extend(M, {
  model() {
    return { n: 1 };
  },
});
