import Mixin from '@ember/object/mixin';

export default Mixin.create({
  greet() {
    return `Hello ${this.get('session.user')}`;
  }
});
