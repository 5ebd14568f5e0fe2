import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  /* Closing */

  dismiss: action(function () {
    this.attrs.close();
    this.send('report');
  }),

  /* Reporting */

  // Only `send` reaches it.
  report: action(function () {
    LOG('reported');
  }),
});
