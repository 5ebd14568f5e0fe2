import Component from '@ember/component';

import layout from '../templates/components/x-a';

export default Component.extend({ layout });
