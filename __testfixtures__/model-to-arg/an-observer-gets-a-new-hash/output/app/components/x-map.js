import Component from '@ember/component';
import { observer } from '@ember/object';

export default Component.extend({ changed: observer('options', function () { LOG('reset map'); }) });
