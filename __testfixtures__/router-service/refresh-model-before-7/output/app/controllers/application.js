import Controller from '@ember/controller';
import { action } from '@ember/object';
import { service } from '@ember/service';

export default class ApplicationController extends Controller {
  @service router;

  @action
  openItem() {
    this.transitionToRoute('list.item');
  }

  @action
  openAbout() {
    this.router.transitionTo('about');
  }
}
