import Component from '@ember/component';

let held;
function put(p, key) {
  if (p) held = p;
  held.set(key, false);
}
export default Component.extend({
  actions: {
    go() {
      put(this, 'a');
      put(null, 'isOpen');
    },
  },
});
