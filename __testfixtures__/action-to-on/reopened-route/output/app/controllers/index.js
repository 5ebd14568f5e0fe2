import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  actions: {
    track() {
      return true;
    },
  },

  handleTrack: action(function () {
    this.send('track');
  }),
});
