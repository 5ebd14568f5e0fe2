export default {
  name: 'globals',
  initialize() {
    window.COUNTRIES = [{ code: 'de' }, { code: 'fr' }];
    Array.prototype.sumBy = function (key) {
      return this.mapBy(key).reduce((sum, value) => sum + value, 0);
    };
  },
};
