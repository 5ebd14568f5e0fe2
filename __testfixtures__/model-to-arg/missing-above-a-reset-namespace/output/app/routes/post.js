import Route from '@ember/routing/route';

export default Route.extend({ model(p){ if (p.id == 1) return {id:1}; } });
