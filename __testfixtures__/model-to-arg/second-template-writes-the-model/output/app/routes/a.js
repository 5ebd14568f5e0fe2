import Route from '@ember/routing/route';
export default Route.extend({ model() { return 'first'; }, renderTemplate() { this.render(); this.render('o', { into: 'a', outlet: 'x' }); } });
