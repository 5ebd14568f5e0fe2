import Component from '@ember/component';
let f = () => {};
f = (c) => c.set('title', 'second');
export default Component.extend({  actions: { go() { f(this) } } });
