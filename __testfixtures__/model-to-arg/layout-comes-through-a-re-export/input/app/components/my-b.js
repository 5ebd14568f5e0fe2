import Component from '@ember/component';
import { layout } from '../utils/l';
export default Component.extend({ layout });
