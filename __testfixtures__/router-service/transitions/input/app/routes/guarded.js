import Route from '@ember/routing/route';
import Guard from '../mixins/guard';

export default Route.extend(Guard, {
  actions: {
    leave() {
      this.controller.transitionToRoute('index');
      this.controllerFor('about').replaceRoute('index');
    }
  }
});
