import Controller from '@ember/controller';
import Named from '../mixins/named';

export default Controller.extend(Named, {});
