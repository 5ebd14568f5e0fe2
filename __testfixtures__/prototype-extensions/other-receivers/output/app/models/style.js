import EmberObject, { computed, observer } from '@ember/object';
import { on } from '@ember/object/evented';
import { task } from 'ember-concurrency';
import debounced from 'debounced';

function start() {}

export default EmberObject.extend({
  load: task(function* () {}).drop().on('init').observes('id'),
  size: computed(function () {}).property('id'),
  start: on('init', start),
  save: debounced(function () {}).observes('id'),
  resize: observer(
    'width', // in pixels
    'height',
    function () {}
  ),

  underscore() {
    this.on('change', this, 'save');
    return this.classify();
  },
});
