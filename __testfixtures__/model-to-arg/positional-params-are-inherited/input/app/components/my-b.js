import B from './base';
export default B.extend({ classNames: ['p'], click() { this.set('v', 'second'); } });
