import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  save: action(function (name) {
    this.set('saved', name);
  }),
});
