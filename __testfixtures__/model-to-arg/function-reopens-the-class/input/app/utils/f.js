import { next } from '@ember/runloop';
export default (B) => { B.reopen({ init() { this._super(...arguments); next(() => this.set('model', 'second')); } }); };
