import Route from '@ember/routing/route';
export default class extends Route { model() { return 'first'; } async setupController(c, m) { await new Promise(() => {}); super.setupController(c, m); } }
