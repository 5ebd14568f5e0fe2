import Route from '@ember/routing/route';
import type Store from '@ember-data/store';

export default class PostsRoute extends Route {
  declare store: Store;

  model() {
    this.toast.show('Loading');
    return this.store.findAll('post');
  }
}
