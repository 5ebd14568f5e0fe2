import Parent from '../price-tag';

export default Parent.extend({});
