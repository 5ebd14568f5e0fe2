import Route from '@ember/routing/route';
import { track } from 'analytics';

export default Route.extend({
  activate() {
    track(this);
  },
});
