import Route from '@ember/routing/route';
import Basket from '../utils/basket';

export default Route.extend({
  setupController(controller) {
    controller.set('basket', Basket.create({ size: 'large' }));
    controller.set('note', 'from the route');
  },
});
