import Parent from './with-layout';

export default Parent.extend({
  word: 'Heir',
});
