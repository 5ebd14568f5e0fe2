import Component from '@ember/component';

export default Component.extend({
  setUnknownProperty(k, v) {
    return v;
  },
});
