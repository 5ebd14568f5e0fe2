import Controller from '@ember/controller';
import f from '../utils/f';
const A = Controller.extend({});
f(A);
export default A;
