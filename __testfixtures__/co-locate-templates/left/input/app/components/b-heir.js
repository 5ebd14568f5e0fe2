import Parent from './a-base';
import layout from '../templates/components/c-shared';

export default Parent.extend({
  layout,
});
