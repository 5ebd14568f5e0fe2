import Component from '@ember/component';

export default Component.extend({
  tagName: 'span',
  attributeBindings: ['href'],

  init() {
    this._super(...arguments);
    if (this.href) this.set('tagName', 'a');
  },
});
