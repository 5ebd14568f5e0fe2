import Controller from '@ember/controller';
import { getOwner } from '@ember/application';
import { action } from '@ember/object';

export default Controller.extend({
  next: action(function () {
    const pager = getOwner(this).lookup('service:pager');
    pager.watch(this);
    pager.next();
  }),
});
