import Controller from '@ember/controller';

export default class extends Controller {
  get isHome() {
    return this.currentPath === this.router.currentRouteName;
  }
}
