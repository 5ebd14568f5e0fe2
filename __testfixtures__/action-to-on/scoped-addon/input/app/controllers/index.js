import Controller from '@ember/controller';
import Tracks from 'ember-kit/mixins/tracks';

export default Controller.extend(Tracks, {
  actions: {
    save() {},
  },
});
