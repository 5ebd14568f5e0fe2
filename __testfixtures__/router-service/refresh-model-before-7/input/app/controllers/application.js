import Controller from '@ember/controller';
import { action } from '@ember/object';

export default class ApplicationController extends Controller {
  @action
  openItem() {
    this.transitionToRoute('list.item');
  }

  @action
  openAbout() {
    this.transitionToRoute('about');
  }
}
