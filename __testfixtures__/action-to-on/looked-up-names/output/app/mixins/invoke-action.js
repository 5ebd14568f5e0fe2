import Mixin from '@ember/object/mixin';

export default Mixin.create({
  invokeAction(name, ...args) {
    const handler = this.get(name);
    return handler && handler(...args);
  },
});
