import Controller from '@ember/controller';

export default Controller.extend({ topic: 'buttons' });
