import Component from '@ember/component';

export default Component.extend({
  click() {
    this.form.set('color', 'red');
  },
});
