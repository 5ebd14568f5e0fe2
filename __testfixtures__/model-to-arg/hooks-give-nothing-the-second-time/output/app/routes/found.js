import Route from '@ember/routing/route';

let n = 0;
const isNew = () => !n++;
export default Route.extend({
  model() {
    return ['five'].find(isNew);
  },
});
