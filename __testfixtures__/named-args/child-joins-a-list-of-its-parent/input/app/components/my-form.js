import Component from '@ember/component';
export default Component.extend({ classNames: ['p'], init() { this._super(...arguments); this.fields = []; },click() { this.fields.forEach((f) => f.set('title', 'second')); } });
