import Controller from '@ember/controller';

export default class AboutController extends Controller {
  get theme() {
    return this.settings.theme;
  }
}
