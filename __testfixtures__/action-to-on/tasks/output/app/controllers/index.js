import Controller from '@ember/controller';
import { task as concurrentTask } from 'ember-concurrency';

export default Controller.extend({
  archive: concurrentTask(function* (id) {
    LOG(`archived ${id}`);
  }),
});
