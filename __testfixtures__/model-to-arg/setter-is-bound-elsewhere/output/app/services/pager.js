import Service from '@ember/service';

export default Service.extend({
  watch(page) {
    this.page = page;
  },

  next() {
    const put = this.page.set.bind(this.page);
    put('model', { name: 'second' });
  },
});
