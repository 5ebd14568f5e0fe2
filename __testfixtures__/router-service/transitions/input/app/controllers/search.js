import Controller from '@ember/controller';

export default Controller.extend({
  queryParams: ['page', { term: 'q' }],
  page: 1,
  term: ''
});
