import Base from './base-button';
export default Base.extend({
  click() {
    this._super(...arguments);
    this.onConfirm();
  },
});
