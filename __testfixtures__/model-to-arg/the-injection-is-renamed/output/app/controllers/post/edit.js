import Controller from '@ember/controller';

import Ember from 'ember';
const {
  inject: { controller: ctrl },
} = Ember;
export default Controller.extend({
  post: ctrl(),
  actions: {
    go() {
      this.set('post.model', { n: 2 });
    },
  },
});
