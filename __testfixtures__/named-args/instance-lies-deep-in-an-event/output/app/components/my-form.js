import Component from '@ember/component';
export default Component.extend({ classNames: ['p'], click() { this.e.detail.source.component.set('title', 'second'); }, actions: { keep(e) { this.e = e; } } });
