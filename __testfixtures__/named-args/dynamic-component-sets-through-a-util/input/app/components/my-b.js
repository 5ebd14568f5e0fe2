import Component from '@ember/component';
import clear from '../utils/clear';
export default Component.extend({ classNames: ['p'], click() { clear(this); } });
