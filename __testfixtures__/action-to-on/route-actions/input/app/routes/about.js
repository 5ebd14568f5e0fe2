import Route from '@ember/routing/route';

export default Route.extend({
  queryParams: { page: { refreshModel: true } },

  model({ page }) {
    return `page ${page}`;
  },
});
