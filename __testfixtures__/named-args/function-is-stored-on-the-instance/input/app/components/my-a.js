import Component from '@ember/component';
import f from '../utils/f';
export default Component.extend({  actions: { go() { this.set('o', f); this.o() } } });
