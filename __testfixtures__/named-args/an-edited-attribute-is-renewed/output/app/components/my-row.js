import Component from '@ember/component';

export default Component.extend({
  click(e) {
    e.target.setAttribute('aria-expanded', 'true');
  },
});
