import Route from '@ember/routing/route';
import { inject as service } from '@ember/service';
import type { Registry as Services } from '@ember/service';
import type Store from '@ember-data/store';

export default class PostsRoute extends Route {
  @service declare toast: Services['toast'];

  @service declare store: Store;

  model() {
    this.toast.show('Loading');
    return this.store.findAll('post');
  }
}
