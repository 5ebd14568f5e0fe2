import Component from '@ember/component';
import { inject as service } from '@ember/service';

import run from '../utils/run';
export default Component.extend({ router: service(), actions: { go() { run(this); } } });
