import Controller from '@ember/controller';
import { computed } from '@ember/object';

export default Controller.extend({
  total: computed.readOnly('basket.total'),
});
