import Controller from '@ember/controller';
import { getOwner } from '@ember/application';

export default Controller.extend({
  actions: {
    go(n) {
      getOwner(this).factoryFor(`component:${n}`).create({ title: 'made' }).appendTo('#t');
    },
  },
});
