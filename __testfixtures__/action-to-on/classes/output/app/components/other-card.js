import XCard from './x-card';
import { action } from '@ember/object';

export default XCard.extend({
  choose: action(function () {
    LOG('picked other');
  }),
});
