import Route from '@ember/routing/route';

import Sidebar from '../mixins/sidebar';
export default Route.extend(Sidebar, {
  model() {
    return { n: 1 };
  },
});
