import Controller from '@ember/controller';
import { getOwner } from '@ember/application';

export default Controller.extend({
  actions: {
    go() {
      getOwner(this)
        .lookup('route:application')
        .render('post', { into: 'application', outlet: 'modal' });
    },
  },
});
