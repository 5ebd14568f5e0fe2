import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  queryParams: ['task'],
  task: null,

  archive: action(function () {
    LOG('archive ran');
  }),

  run: action(function () {
    this.send(this.task);
  }),
});
