import Route from '@ember/routing/route';
import Greets from '../mixins/greets';

export default Route.extend(Greets, {
  model() {
    return this.session.user && this.greet();
  }
});
