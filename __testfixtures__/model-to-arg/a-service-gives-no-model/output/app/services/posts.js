import Service from '@ember/service';

export default Service.extend({
  async load(id) {
    if (id === '1') return { id };
  },
});
