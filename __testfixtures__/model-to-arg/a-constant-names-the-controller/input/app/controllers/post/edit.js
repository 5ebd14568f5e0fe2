import Controller from '@ember/controller';

import { inject } from '@ember/controller';
const PARENT = 'post';
export default Controller.extend({
  parent: inject(PARENT),
  actions: {
    go() {
      this.parent.set('model', { n: 2 });
    },
  },
});
