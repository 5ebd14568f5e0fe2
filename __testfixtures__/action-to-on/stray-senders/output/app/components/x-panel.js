import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  handedOn: action(function () {
    LOG('handedOn ran');
  }),

  /** @method handleFocusIn */
  handleFocusIn: action(function () {
    LOG('renamed');
  }),
});
