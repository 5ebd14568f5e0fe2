import Controller from '@ember/controller';

export default Controller.extend({
  name: 'Ann',
  isOn: true,
  isOff: false,
  none: [],
});
