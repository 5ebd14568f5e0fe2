import Controller from '@ember/controller';
import { action } from '@ember/object';
import Tracks from 'ember-kit/mixins/tracks';

export default Controller.extend(Tracks, {
  // Ember needs this hash to merge the actions of mixins and classes correctly.
  actions: {},

  save: action(function () {}),

  handleTrack: action(function (...args) {
    return this.actions.track.call(this, ...args);
  }),
});
