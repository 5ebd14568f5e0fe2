import Controller from '@ember/controller';

export default Controller.extend({ post: 'prop' });
