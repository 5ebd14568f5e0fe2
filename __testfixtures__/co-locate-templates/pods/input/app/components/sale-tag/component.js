import Parent from '../price-tag/component';

export default Parent.extend({});
