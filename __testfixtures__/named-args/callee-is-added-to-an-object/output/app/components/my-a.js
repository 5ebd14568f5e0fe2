import Component from '@ember/component';
const u = { go(c) {} };
u.go = (c) => c.set('title', 'second');
export default Component.extend({  actions: { go() { u.go(this) } } });
