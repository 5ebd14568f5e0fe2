import Component from '@ember/component';

export default Component.extend({
  click() {
    this.sendAction('onSave', 1);
    [2].forEach((each) => this.sendAction('onEach', each));
    return this.sendAction();
  },
});
