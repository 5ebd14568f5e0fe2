import Controller from '@ember/controller';

export default Controller.extend({
  queryParams: ['page'],
  page: 1,
  name: 'Ann',
  now: 'property',
  isOn: true,
});
