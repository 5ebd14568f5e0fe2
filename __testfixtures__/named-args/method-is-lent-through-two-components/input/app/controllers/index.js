import Controller from '@ember/controller';
export default Controller.extend({ pick() { this.set('title', 'second'); } });
