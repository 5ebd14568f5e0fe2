import Service from '@ember/service';

export default Service.extend({
  findAll() {
    return Promise.resolve([{ id: 2 }, { id: 1 }]);
  },
});
