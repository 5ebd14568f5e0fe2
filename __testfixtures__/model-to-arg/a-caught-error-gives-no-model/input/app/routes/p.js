import Route from '@ember/routing/route';

export default Route.extend({
  model(p) {
    return (p.id === '1' ? Promise.resolve('first') : Promise.reject()).catch(() => {
      LOG('no');
    });
  },
});
