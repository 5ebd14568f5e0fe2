import Parent from './basic-card';

export default Parent.extend({
  title: 'Fancy',
});
