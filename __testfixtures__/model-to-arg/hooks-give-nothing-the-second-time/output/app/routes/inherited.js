import Route from '@ember/routing/route';

let n = 0;
export default Route.extend({
  model() {
    return n++ ? this._super(...arguments) : 'three';
  },
});
