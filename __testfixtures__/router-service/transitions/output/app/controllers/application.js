import Controller from '@ember/controller';
import { action } from '@ember/object';
import { next } from '@ember/runloop';
import { service } from '@ember/service';

export default class ApplicationController extends Controller {
  @service router;

  @action
  search() {
    this.router.transitionTo('search', { queryParams: { q: 'ember' } });
  }

  @action
  home() {
    this.router.replaceWith('/');
  }

  @action
  later() {
    next(this.router, 'transitionTo', 'search');
  }
}
