import Service from '@ember/service';

export default Service.extend({
  label: 'menu',

  actions: {
    open() {
      LOG(this.label);
    },
  },

  tell() {
    LOG(`told ${this.label}`);
  },
});
