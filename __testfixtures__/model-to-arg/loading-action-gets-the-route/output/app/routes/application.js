import Route from '@ember/routing/route';
export default Route.extend({ actions: { loading(transition, origin) { transition.abort(); origin.controller.set('model', 'second'); } } });
