import Ember from 'ember';

const { ViewUtils } = Ember;

export default Ember.Component.extend({
  didInsertElement() {
    if (ViewUtils && ViewUtils.getViewBounds) {
      LOG(`inside ${ViewUtils.getViewBounds(this).parentElement.tagName}`);
    }
    LOG(Ember.ViewUtils.getViewElement(this) === this.element);
  },
});
