import Controller from '@ember/controller';

export default Controller.extend({
  page: 1,
});
