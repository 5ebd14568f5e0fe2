import A from './my-a';
import f from '../utils/f';
export default f(A);
