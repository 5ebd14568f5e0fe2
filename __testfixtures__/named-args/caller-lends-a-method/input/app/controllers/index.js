import Controller from '@ember/controller';
export default Controller.extend({ go() { this.set('title', 'second') } });
