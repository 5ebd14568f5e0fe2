import Component from '@ember/component';
export default Component.extend({  actions: { go() { this.addObserver('z', (s) => s.set('title', 'second')); this.set('z', 1) } } });
