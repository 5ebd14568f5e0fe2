import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  size: 10,

  handleEdit: action(function (item) {
    this.send('edit', item);
  }),

  handleRemove: action(function (item, event) {
    event.stopPropagation();
    this.send('remove', item);
  }),
});
