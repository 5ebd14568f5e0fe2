import Component from '@ember/component';
import money from '../../utils/money';

export default Component.extend({
  price: money(3),
});
