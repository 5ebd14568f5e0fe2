import Route from '@ember/routing/route';

export default Route.extend({ model(){return {id:1}}, actions: { open(model) { this.render('help', { into: 'application', outlet: 'modal', model }); } } });
