import Route from '@ember/routing/route';
import RSVP from 'rsvp';

let n = 0;
export default Route.extend({
  model() {
    return new RSVP.Promise((resolve) => (n++ ? resolve() : resolve('two')));
  },
});
