import Route from '@ember/routing/route';

export default Route.extend({
  model() {
    return [
      { name: 'apples', price: 3 },
      { name: 'bread', price: 2 },
    ];
  },
});
