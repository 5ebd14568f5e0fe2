import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  handleSearch: action(function () {
    LOG('search ran');
  }),
});
