import Mixin from '@ember/object/mixin';

export default Mixin.create({
  beforeModel() {
    const leave = this.transitionTo.bind(this, 'about');
    leave();
  }
});
