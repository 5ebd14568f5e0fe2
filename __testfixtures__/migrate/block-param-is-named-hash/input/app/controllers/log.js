import Controller from '@ember/controller';

export default Controller.extend({
  queryParams: ['rev'],
  rev: null,
});
