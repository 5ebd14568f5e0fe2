import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  save: action(function () {
    LOG(this.name, this.city, this.agrees);
  }),
});
