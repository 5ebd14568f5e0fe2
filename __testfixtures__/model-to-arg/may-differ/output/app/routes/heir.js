import Parent from './other-model';

export default Parent.extend({});
