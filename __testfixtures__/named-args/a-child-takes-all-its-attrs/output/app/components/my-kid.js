import Component from '@ember/component';

export default Component.extend({
  click() {
    const given = this.get('attrs');
    LOG(String(given.v.value));
  },
});
