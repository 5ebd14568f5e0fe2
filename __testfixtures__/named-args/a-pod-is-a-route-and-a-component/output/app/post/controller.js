import Controller from '@ember/controller';

export default Controller.extend({ x: 'own' });
