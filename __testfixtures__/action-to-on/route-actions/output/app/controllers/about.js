import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  handleEdit: action(function (item, event) {
    event.preventDefault();
    this.send('edit', item);
  }),
});
