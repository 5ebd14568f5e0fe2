import { action } from '@ember/object';
import XCard from './x-card';

export default XCard.extend({
  choose: action(function () {
    LOG('picked other');
  }),
});
