import Route from '@ember/routing/route';
import Guard from '../mixins/guard';

export default Route.extend(Guard, {
  actions: {
    leave() {
      this.router.transitionTo('index');
      this.router.replaceWith('index');
    }
  }
});
