import Controller from '@ember/controller';

export default Controller.extend({ log: { level: 'warn', text: 'Full' } });
