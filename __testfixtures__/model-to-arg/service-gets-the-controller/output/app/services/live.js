import Service from '@ember/service';

export default Service.extend({
  watch(target) {
    setTimeout(() => target.set('model', { name: 'second' }), 1);
  },
});
