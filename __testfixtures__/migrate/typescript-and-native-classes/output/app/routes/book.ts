import Route from '@ember/routing/route';
import { service } from '@ember/service';
import type StoreService from 'shop/services/store';

export default class BookRoute extends Route {
  @service declare store: StoreService;

  model(params: { book_id: string }) {
    return this.store.find('book', params.book_id);
  }
}
