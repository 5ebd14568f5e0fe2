import Route from '@ember/routing/route';
import EmberObject from '@ember/object';
export default Route.extend({ model() { return EmberObject.extend({ pick() { this.set('title', 'second'); } }).create(); } });
