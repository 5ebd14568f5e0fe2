import Controller from '@ember/controller';

export default Controller.extend({
  widget: 'big-clock',
  footer: 'weather-report',
});
