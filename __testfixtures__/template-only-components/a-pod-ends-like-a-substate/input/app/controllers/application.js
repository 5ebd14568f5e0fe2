import Controller from '@ember/controller';

export default Controller.extend({ c: 'form-error' });
