import Component from '@ember/component';

export default Component.extend({
  click() {
    this.onSave(1);
    [2].forEach((each) => {
      if (this.onEach) {
        this.onEach(each);
      }
    });
    if (this.action) {
      this.action();
    }
    return;
  },
});
