import { action } from '@ember/object';
import BaseController from './base';

const logged = (name) =>
  function (value) {
    LOG(name + ' got ' + typeof value);
  };

export default BaseController.extend({
  actions: {
    wrapped: logged('wrapped'),
  },

  none: action(function () {}),

  handleOne: action(function (value) {
    LOG('one got ' + typeof value);
  }),

  handleWrapped: action(function (...args) {
    return this.actions.wrapped.call(this, ...args);
  }),

  handleGo: action(function (...args) {
    this.send('go', ...args);
  }),
});
