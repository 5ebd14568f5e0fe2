import Component from '@ember/component';

export default Component.extend({
  didInsertElement() {
    LOG(String(this.attrs.f.value));
  },
});
