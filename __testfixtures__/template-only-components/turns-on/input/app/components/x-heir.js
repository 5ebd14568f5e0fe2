import Parent from './x-parent';

export default Parent.extend({});
