import Editing from './editing';

export default Editing.extend({});
