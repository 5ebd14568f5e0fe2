import Component from '@ember/component';
import Sized from '../mixins/sized';

export default Component.extend(Sized, {
  click() {
    this.toggleProperty('open');
  },
});
