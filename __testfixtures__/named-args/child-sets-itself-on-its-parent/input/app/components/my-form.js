import Component from '@ember/component';
export default Component.extend({ classNames: ['p'], click() { this.field.set('title', 'second'); } });
