import Controller from '@ember/controller';
import { action } from '@ember/object';
import { next } from '@ember/runloop';

export default class ApplicationController extends Controller {
  @action
  search() {
    this.transitionToRoute('search', { queryParams: { term: 'ember' } });
  }

  @action
  home() {
    this.replaceRoute('/');
  }

  @action
  later() {
    next(this, 'transitionToRoute', 'search');
  }
}
