import Controller from '@ember/controller';

export default Controller.extend({
  queryParams: { term: 'q' },
  term: null,

  find(queryParams, other) {
    this.transitionToRoute('list');
    this.transitionToRoute('search', { queryParams });
    other.transitionToRoute('index');
    return this.replaceRoute;
  }
});
