import Parent from 'shop/components/price-tag/component';
import money from '../utils/money';
import layout from './template';

export default Parent.extend({
  layout,
  price: money(9),
});
