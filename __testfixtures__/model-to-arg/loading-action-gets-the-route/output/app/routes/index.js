import Route from '@ember/routing/route';
import { next } from '@ember/runloop';
export default Route.extend({ model() { return this.controller ? new Promise((r) => next(r, 'third')).then(() => 'third') : 'first'; }, actions: { go() { this.refresh(); } } });
