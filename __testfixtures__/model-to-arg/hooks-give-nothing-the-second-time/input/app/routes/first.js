import Route from '@ember/routing/route';
import RSVP from 'rsvp';

let n = 0;
export default Route.extend({
  model() {
    return RSVP.resolve(n++ ? [] : ['one']).then(([first]) => first);
  },
});
