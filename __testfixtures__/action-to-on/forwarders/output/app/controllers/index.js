import Controller from '@ember/controller';
import { action } from '@ember/object';

export default class IndexController extends Controller {
  @action
  handleEdit(item) {
    this.send('edit', item);
  }
}
