import Controller from '@ember/controller';
import { action } from '@ember/object';
import Uploads from '../mixins/uploads';

export default Controller.extend(Uploads, {
  name: 'index',

  // Called by the uploader, and from here.
  done: action(function (id) {
    LOG(`${this.name} done ${id}`);
  }),

  approve: action(function (id) {
    this.done(id);
  }),

  lent() {
    LOG(`${this.name} lent`);
  },

  replaced() {
    LOG(`${this.name} first`);
    this.replaced = () => {};
  },

  leave() {
    LOG(`${this.name} leave`);
  },

  handleLeave: action(function () {
    this.send('leave');
  }),
});
