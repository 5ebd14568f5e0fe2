import Base from './base-button';
export default Base.extend({
  click() {
    this.onClose();
    this._super(...arguments);
  },
});
