import Component from '@ember/component';
import { getOwner } from '@ember/application';
export default Component.extend({ classNames: ['p'], kind: 'ui', click() { getOwner(this).lookup('service:' + this.kind).panel.set('title', 'second'); } });
