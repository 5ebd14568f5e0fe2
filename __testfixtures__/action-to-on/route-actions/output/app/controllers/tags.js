import Controller from '@ember/controller';
import { action } from '@ember/object';

export default class TagsController extends Controller {
  handleEdit = 'taken';

  @action
  editAction(item) {
    this.send('edit', item);
  }

  @action
  handleRemove(item, reason) {
    this.send('remove', item, reason);
  }
}
