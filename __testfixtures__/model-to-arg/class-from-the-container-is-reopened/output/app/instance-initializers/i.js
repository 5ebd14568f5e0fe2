import { next } from '@ember/runloop';
export default { initialize(app) { app.factoryFor('controller:index').class.reopen({ init() { this._super(...arguments); next(() => this.set('model', 'second')); } }); } };
