import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  close: action(function () {
    LOG('closed');
  }),

  pick: action(function (item) {
    LOG(`picked ${item}`);
  }),

  resize: action(function (size = 'large') {
    LOG(`size ${size}`);
  }),
});
