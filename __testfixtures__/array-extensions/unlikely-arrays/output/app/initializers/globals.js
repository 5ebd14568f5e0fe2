import { get } from '@ember/object';

export default {
  name: 'globals',
  initialize() {
    window.COUNTRIES = [{ code: 'de' }, { code: 'fr' }];
    Array.prototype.sumBy = function (key) {
      return this.map((item) => get(item, key)).reduce((sum, value) => sum + value, 0);
    };
  },
};
