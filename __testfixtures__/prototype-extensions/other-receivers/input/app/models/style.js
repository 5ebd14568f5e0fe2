import EmberObject, { computed } from '@ember/object';
import { task } from 'ember-concurrency';
import debounced from 'debounced';

function start() {}

export default EmberObject.extend({
  load: task(function* () {}).drop().on('init').observes('id'),
  size: computed(function () {}).property('id'),
  start: start.on('init'),
  save: debounced(function () {}).observes('id'),
  resize: function () {}.observes(
    'width', // in pixels
    'height',
  ),

  underscore() {
    this.on('change', this, 'save');
    return this.classify();
  },
});
