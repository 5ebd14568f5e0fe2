import Controller from '@ember/controller';

export default Controller.extend({
  row: 'empty-row',
});
