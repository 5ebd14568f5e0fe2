import Route from '@ember/routing/route';
export default Route.extend({ model() { if (!this.controller) return 'first'; }, actions: { go() { this.refresh(); } } });
