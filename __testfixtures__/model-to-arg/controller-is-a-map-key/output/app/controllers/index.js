import Controller from '@ember/controller';
const m = new Map();
export default Controller.extend({  actions: { go() { m.set(this, 1); m.forEach((v, c) => c.set('model', 'second')) } } });
