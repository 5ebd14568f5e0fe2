import Component from '@ember/component';

export default Component.extend({
  didInsertElement() {
    LOG(this.attrs.n.value);
  },
});
