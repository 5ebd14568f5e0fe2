import Parent from 'shop/components/price-tag';
import money from '../../utils/money';

export default Parent.extend({
  price: money(9),
});
