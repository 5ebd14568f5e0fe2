import Component from '@ember/component';
export default Component.extend({  actions: { go() { ((s, c) => c.set('title', 'second'))`${this}` } } });
