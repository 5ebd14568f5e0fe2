import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  publish: action(function () {
    LOG('publish ran');
  }),
});
