import EmberObject from '@ember/object';
import { helper } from '@ember/component/helper';

export default helper(([post]) => EmberObject.create(post));
