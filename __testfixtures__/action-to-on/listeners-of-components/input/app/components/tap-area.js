import Component from '@ember/component';

export default Component.extend({
  tagName: 'b',

  init() {
    this._super(...arguments);
    this.click = () => LOG('tapped');
  },
});
