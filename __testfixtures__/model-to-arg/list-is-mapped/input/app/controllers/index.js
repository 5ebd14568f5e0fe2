import Controller from '@ember/controller';
export default Controller.extend({  actions: { go() { [this].map((c) => c)[0].set('model', 'second') } } });
