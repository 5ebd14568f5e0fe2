import Ember from 'ember';

// True gives the name as the class, and any other truthy value gives itself.
export default Ember.Helper.helper(function (params) {
  var value = params[0];
  var name = params[1];
  return value === true ? name : value || '';
});
