import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  save: action(function (event) {
    event.preventDefault();
    LOG('saved');
  }),

  // The row opens the post, so this must not bubble.
  remove: action(async function (post, { force }, event) {
    event.preventDefault();
    event.stopPropagation();
    LOG(`removed ${post} ${force}`);
  }),

  open: action(function (event) {
    event.preventDefault();
    LOG('opened');
  }),

  follow: action(function () {
    LOG('followed');
  }),

  sent: action(function () {
    LOG('sent');
  }),

  sender: action(function () {
    this.send('sent');
  }),

  handedOn: action(function () {
    LOG('handed on');
  }),

  optional: action(function (size = 'large') {
    LOG(`size ${size}`);
  }),

  counting: action(function () {
    LOG(`got ${arguments.length}`);
  }),

  named: action(function () {
    let event = 'own';
    LOG(`${event} event`);
  }),

  tested: action(function () {}),
  empty: action(function (event) {
    event.preventDefault();
  }),
});
