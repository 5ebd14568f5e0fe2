import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    save() {
      LOG('saved');
    },
    // The row opens the post, so this must not bubble.
    async remove(post, { force }) {
      LOG(`removed ${post} ${force}`);
    },
    open() {
      LOG('opened');
    },
    follow() {
      LOG('followed');
    },
    sent() {
      LOG('sent');
    },
    sender() {
      this.send('sent');
    },
    handedOn() {
      LOG('handed on');
    },
    optional(size = 'large') {
      LOG(`size ${size}`);
    },
    counting() {
      LOG(`got ${arguments.length}`);
    },
    named() {
      let event = 'own';
      LOG(`${event} event`);
    },
    tested() {},
    empty: function () {},
  },
});
