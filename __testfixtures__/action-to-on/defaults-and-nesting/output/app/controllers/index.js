import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  note: action(function (text) {
    LOG(text);
  }),
});
