import Route from '@ember/routing/route';
export default Route.extend({ model() { return 'first'; }, setupController(c, m) { this._super(c, m); this._super(c, 'second'); } });
