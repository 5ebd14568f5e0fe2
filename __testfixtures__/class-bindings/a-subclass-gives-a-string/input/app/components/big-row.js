import Row from './my-row';
export default Row.extend({ open: 'half' });
