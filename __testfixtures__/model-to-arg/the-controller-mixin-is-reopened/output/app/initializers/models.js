import Ember from 'ember';
import { observer } from '@ember/object';

export default {
  initialize() {
    Ember.ControllerMixin.reopen({
      up: observer('model', function () {
        if (this.model === 'draft') this.set('model', 'final');
      }),
    });
  },
};
