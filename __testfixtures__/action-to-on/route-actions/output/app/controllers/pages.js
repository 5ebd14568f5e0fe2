import { action } from '@ember/object';
import ListController from './list';

export default ListController.extend({
  handleTrack: action(function (...args) {
    this.send('track', ...args);
  }),
});
