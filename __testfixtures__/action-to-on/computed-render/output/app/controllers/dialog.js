import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  shut: action(function () {
    LOG('shut');
  }),
});
