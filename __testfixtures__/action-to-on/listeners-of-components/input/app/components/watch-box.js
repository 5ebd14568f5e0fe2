import Component from '@ember/component';

export default Component.extend({
  didInsertElement() {
    const { element } = this;
    element.addEventListener('click', () => LOG('watched'));
  },
});
