import EmberObject from '@ember/object';
import overridableComputed from './overridable-computed';

export default EmberObject.extend({
  size: overridableComputed(function () {
    return 'small';
  }),
});
