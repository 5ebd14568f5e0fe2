import Component from '@ember/component';
import { getOwner } from '@ember/application';
export default Component.extend({ classNames: ['p'],  click() { const o = getOwner(this); const l = o.lookup.bind(o); l('controller:index').set('model', 'second') } });
