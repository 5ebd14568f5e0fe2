import Controller from '@ember/controller';

export default class TagsController extends Controller {
  handleEdit = 'taken';
}
