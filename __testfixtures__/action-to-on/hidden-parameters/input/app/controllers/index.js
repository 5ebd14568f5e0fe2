import BaseController from './base';

const logged = (name) =>
  function (value) {
    LOG(name + ' got ' + typeof value);
  };

export default BaseController.extend({
  actions: {
    none() {},

    one(value) {
      LOG('one got ' + typeof value);
    },

    wrapped: logged('wrapped'),
  },
});
