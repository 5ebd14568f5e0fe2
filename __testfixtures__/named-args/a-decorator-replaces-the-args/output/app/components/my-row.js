import Glimmer from '@glimmer/component';

import { withDefaults } from 'ember-x';
@withDefaults({ a: 5 })
class Row extends Glimmer {}
export default Row;
