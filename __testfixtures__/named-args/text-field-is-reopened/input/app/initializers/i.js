import TextField from '@ember/component/text-field';
export default { initialize(app) { TextField.reopen({ click() { this.set('v', 'second'); } }) } };
