import Controller from '@ember/controller';

export default Controller.extend({ helper: 'Use 8 letters', modifier: 'wide' });
