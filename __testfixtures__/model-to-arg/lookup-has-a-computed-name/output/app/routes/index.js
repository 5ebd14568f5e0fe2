import Route from '@ember/routing/route';
import { getOwner } from '@ember/application';
export default Route.extend({ model() { return 'first'; },  actions: { go() { const n = ['controller','index'].join(':'); getOwner(this).lookup(n).set('model', 'second') } } });
